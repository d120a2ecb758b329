# Check your answers with: grader grade self-check.yaml answers.yaml
format: 1
title: "Every part that format 2 adds"
salt: 4979a9ebcce6cffe841d4f79e493a80a
credit: all_or_nothing
feedback: verdict
unchecked: [among, run, fooling, pumping, decide-no, decide-yes, closure]
problems:
  - id: prose
    type: dfa
    points: 2
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: 137b4781a51d954cc1729aa1b9b8f8d494de266a1e602d6928dd64b358f3759f
  - id: pieces
    type: regex
    points: 1
    alphabet: [a, b]
    regex_syntax: unix
    operators: basic
    fingerprint: "0fcb8e127ebc67fe4db3a3dcc418da5050d3c9c7e6990edb2e3229e17bed9425"
  - id: places
    type: language
    points: 1
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: c0a79ab082dbf5971869c5452861561cda424506d1268460991ebd042a418060
  - id: counts
    type: nfa
    points: 1
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: a88b2398c02a954f57662359ee7dad3feb93293557877aab4551386c1f92cf8d
  - id: number
    type: dfa
    points: 1
    alphabet: [0, 1]
    regex_syntax: unix
    fingerprint: b2df54efb235c7a6a3388d4329595491de070d0dee3f4211c38c8cf9ffd6599d
  - id: combined
    type: regex
    points: 1
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: e11a9348fdb88468f2706fd29cd19b763c501259eb2cbe3142ded31e293f47a9
  - id: listed
    type: dfa
    points: 1
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: 2d87a6cf21fc4f4b8ebe4373e17f6089a0924cced70c107f7679cf8b2ca38e6b
  - id: slip
    type: regex
    points: 1
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: b5e575648a6052539fda8590ae94549a52e865ec8d76ee5732fd85634760c737

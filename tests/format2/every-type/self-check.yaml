# Check your answers with: grader grade self-check.yaml answers.yaml
format: 1
title: "Every type of version 1.2"
salt: 732f780a11b2ecd52c9c7e5e9e97824d
credit: all_or_nothing
feedback: verdict
unchecked: [subset, run, classes, manual, choice, counterexample, lexer, nonregular, regular-or-not, closure, grammar, cnf, pda, derivation, ambiguity, cyk, not-context-free, turing, computes, words, configurations]
problems:
  - id: dfa
    type: dfa
    points: 2
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: d7ff7372b32fb0c18221fe17ab8cb34ddda6e57b090aded8ebe59c685ce883b0
  - id: nfa
    type: nfa
    points: 2
    alphabet: [a, b]
    regex_syntax: unix
    epsilon: false
    fingerprint: dc5df854bf896d18cc1ebb0f910fb14b526b2df89bf8352cfcad5ce07cf84429
  - id: regex
    type: regex
    points: 2
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: 4a5dbf8a53a26f6016fe30fef80a26e31956a0b6397a0d94e851a19cce0be7e0
  - id: language
    type: language
    points: 2
    alphabet: [a, b]
    regex_syntax: unix
    fingerprint: 6945ba7f6681c94b90d7529c5594e9ecd4e38f01e829234fdb7510fc40d8a98a
  - id: mealy
    type: transducer
    points: 4
    alphabet: [a, b]
    regex_syntax: unix
    kind: mealy
    minimal: true
    fingerprint: 8a6a2e490761029523830e9ac415726e1be46ce84ab9720843432fd9e5bc1ba9
  - id: moore
    type: transducer
    points: 4
    alphabet: [a, b]
    regex_syntax: unix
    kind: moore
    fingerprint: aafbe3932434c42e491ad2908717c7308f1ef8d953fabd35efe00cac24780711

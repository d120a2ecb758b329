format: 2
title: Every part that format 2 adds
description: Throughout, $\Sigma = \{a, b\}$ unless a problem says otherwise.
alphabet: [a, b]
regex_syntax: unix
feedback: repair
samples: [{file: answers.yaml, score: 15.1}]
problems:
  - id: prose
    type: dfa
    points: 2
    prompt: |
      Build a DFA for $\{w \mid \#_a(w) \bmod 2 = 0\}$.

      - Call a state `even`.

      | In | Out |
      |---|---|
      | aa | a |

      ![a state](figures/loop.svg)
    reference: &even {count: {of: a, is: even}}
    also:
      - table: |
                a     b
          ->*e  o     e
             o  e     o
    solution:
      text: Only the parity has to be remembered.
      answer: {start: e, accept: [e], transitions: {e: {a: o, b: e}, o: {a: e, b: o}}}
  - id: pieces
    type: regex
    operators: basic
    reference: {all_of: [{starts_with: a}, {ends_with: b}, {contains: ab}, {subsequence: ab}]}
    solution: The first and last symbols decide it.
  - id: places
    type: language
    reference:
      all_of:
        - {at: {position: -1, is: b}}
        - {at: {every: 2, from: 1, is: a}}
        - {length: {at_least: 2, at_most: 4}}
  - id: counts
    type: nfa
    reference:
      all_of:
        - {runs: {of: a, is: 1}}
        - {balance: {weights: {a: 1, b: -1}, within: 1}}
  - {id: number, type: dfa, alphabet: ["0", "1"], reference: {number: {base: 2, mod: 2, is: 1}}}
  - id: combined
    type: regex
    given: {concat: [{star: {words: [ab]}}, {regex: b}]}
    mistakes: [{language: {words: [b, abb]}, message: The star goes on., credit: 0.4}]
  - id: listed
    type: dfa
    prompt: Build a DFA for the words that M1 accepts and M2 does not.
    given: [{regex: "(a|b)*"}, *even]
    reference: {not: *even}
  - {id: among, type: words, reference: {contains: ab}, among: [ab, ba, "", aab]}
  - id: run
    type: run
    given: {start: p, accept: [q], transitions: {p: {a: [p, q], b: p}}}
    word: aba
  - id: fooling
    type: nonregular
    prompt: Prove that $\{a^n b^n\}$ is not regular.
    method: fooling_set
    reference: {set: a^n b^n}
  - id: pumping
    type: nonregular
    prompt: Prove that $\{a^n b^m \mid n > m\}$ is not regular.
    method: pumping
    reference: {set: a^n b^m, where: n > m}
  - id: decide-no
    type: regular-or-not
    prompt: Is $\{w w^R\}$ regular?
    reference: {set: w w^R}
  - id: decide-yes
    type: regular-or-not
    prompt: Is $\{a^{2n} b^m\}$ regular?
    reference: {regex: (aa)*b*}
  - id: closure
    type: closure
    prompt: Given a DFA for L, build an NFA for the reversals of its words.
    reference:
      for: q in Q; a in Σ
      start: q if q in F
      accept: s
      transitions:
        - δ(q, a), a -> q
  - {id: slip, type: regex, reference: {ends_with: ab}}

# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Forms of grammars
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: rightward-even-as
    type: grammar
    points: 4
    form: right_linear
    prompt: Give a right-linear grammar for the strings that have an even number of a's and end in b.
    reference: {regex: "(b|ab*a)*b"}
    also:
      - {grammar: "E -> aO | bE | b; O -> aE | bO"}
    accepts: [b, abab]
    rejects: ["", aa, ab]

  - id: leftward
    type: grammar
    points: 4
    form: left_linear
    prompt: Give a left-linear grammar for the language of this right-linear one.
    given:
      grammar: |
        S -> aS | bT
        T -> abT | a
    also:
      - {regex: "a*b(ab)*a"}
    accepts: [ba, aababa]
    rejects: ["", ab, baa]
    mistakes:
      - language: {regex: "a(ba)*ba*"}
        message: Turning each rule round gives the reverse of the language.

  - id: chomsky-short
    type: grammar
    points: 4
    form: cnf
    prompt: Put this grammar into Chomsky normal form.
    given: {grammar: S -> aSbb | ba}
    also:
      - {set: a^n b a b^(2n)}
    accepts: [ba, ababb]
    rejects: ["", abb, abab]

  - id: chomsky-in-full
    type: grammar
    points: 4
    form: cnf
    alphabet: [a, b, c]
    prompt: Put this grammar into Chomsky normal form. Mind the empty string.
    given:
      grammar: |
        S -> aSc | T
        T -> bT | ε
    also:
      - {set: a^n b^m c^n}
    accepts: ["", ac, abbc]
    rejects: [ab, acc, bac]
    mistakes:
      - language: {grammar: "S -> aSc | ac | T; T -> bT | b"}
        message: The empty string is lost. A new start variable may have the rule → ε.

  - id: greibach
    type: grammar
    points: 4
    form: gnf
    alphabet: [a, b, c]
    prompt: Put this grammar into Greibach normal form. Begin by removing the left recursion.
    given:
      grammar: |
        S -> Sc | T
        T -> aTb | ab
    also:
      - {set: a^n b^n c^m, where: n >= 1}
    accepts: [ab, aabbcc]
    rejects: ["", c, acb]

  - id: one-tree-each
    type: grammar
    points: 4
    unambiguous: true
    prompt: This grammar is ambiguous. Give an unambiguous grammar for its language.
    given: {grammar: S -> aS | aSb | ε}
    also:
      - {set: a^i b^j, where: i >= j}
      - {grammar: "S -> aS | T; T -> aTb | ε"}
    accepts: ["", aab, aabb]
    rejects: [b, abb, aba]

  - id: layered-operators
    type: grammar
    points: 4
    unambiguous: true
    alphabet: [x, "+", "*", "(", ")"]
    prompt: >-
      Give an unambiguous grammar for the same expressions. One way is to have a variable for each
      level of precedence.
    given: {grammar: "E -> E+E | E*E | (E) | x"}
    also:
      - grammar: |
          E -> E+T | T
          T -> T*F | F
          F -> (E) | x
    accepts: [x, "x*(x+x)"]
    rejects: ["", "x+", "(x)x"]

  - id: rules-from-moves
    type: grammar
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      This pushdown automaton accepts by empty stack. Give a grammar for its language, by the general
      construction or by working out what it does.
    given:
      pda:
        start: p
        accept_by: empty_stack
        stack: Z
        transitions:
          - p, a, Z -> p, AZ
          - p, a, A -> p, AA
          - p, c, A -> q, A
          - q, b, A -> q, ε
          - q, c, Z -> q, ε
    also:
      - {set: a^n c b^n c, where: n >= 1}
      - {grammar: "S -> aTbc; T -> aTb | c"}
    accepts: [acbc, aacbbc]
    rejects: [cc, acb, aacbc]

  - id: refute-no-empty-rules
    type: counterexample
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      The empty rule was removed from `S -> aTbTc`, `T -> cTa | ε`, and this is the result. Give a string
      that only one of the two grammars derives.
    given:
      grammar: |
        S -> aTbTc | aTbc | abc
        T -> cTa | ca
    reference: {grammar: "S -> aTbTc; T -> cTa | ε"}

samples:
  - {file: right.yaml, score: 36}
  - {file: flawed.yaml, score: 18.32}

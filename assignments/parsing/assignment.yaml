# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Derivations and parsing
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: derive-blocks
    type: derivation
    points: 4
    alphabet: [a, b, c]
    prompt: Derive the string from this grammar.
    given:
      grammar: |
        S -> LR
        L -> aLb | ε
        R -> bRc | ε
    word: aabbbc

  - id: derive-leftmost
    type: derivation
    points: 4
    prompt: Derive the string from this grammar, always replacing the leftmost variable.
    given:
      grammar: |
        S -> aB | bA
        A -> a | aS | bAA
        B -> b | bS | aBB
    word: bbaaab
    order: leftmost

  - id: derive-rightmost
    type: derivation
    points: 4
    alphabet: [x, "+", "*", "(", ")"]
    prompt: Derive the expression from this grammar, always replacing the rightmost variable.
    given:
      grammar: |
        E -> E+T | T
        T -> T*F | F
        F -> (E) | x
    word: "(x+x)*x"
    order: rightmost

  - id: derive-lists
    type: derivation
    points: 4
    alphabet: [x, "(", ")"]
    prompt: >-
      This grammar describes nested lists. Derive the list from it, always replacing the leftmost
      variable.
    given:
      grammar: |
        S -> x | (L)
        L -> SL | ε
    word: "(x()x)"
    order: leftmost

  - id: two-groupings
    type: ambiguity
    points: 4
    alphabet: [x, y, "-"]
    prompt: Show that this grammar for differences is ambiguous.
    given: {grammar: "E -> E-E | x | y"}

  - id: dangling-else
    type: ambiguity
    points: 4
    alphabet: [i, e, s]
    prompt: >-
      Here `i` stands for "if … then", `e` for "else", and `s` for a simple statement. Show that the
      grammar is ambiguous.
    given: {grammar: S -> iS | iSeS | s}

  - id: overlapping-cases
    type: ambiguity
    points: 4
    prompt: Show that this grammar is ambiguous. Its shortest strings have only one parse tree.
    given:
      grammar: |
        S -> X | Y
        X -> aXb | aaab
        Y -> aaYb | ab

  - id: cyk-four
    type: cyk
    points: 4
    prompt: Use the CYK algorithm to decide whether this grammar derives the string.
    given:
      grammar: |
        S -> AB | AT | SS
        T -> SB
        A -> a
        B -> b
    word: abab

  - id: cyk-five
    type: cyk
    points: 4
    prompt: Use the CYK algorithm to decide whether this grammar derives the string.
    given:
      grammar: |
        S -> XY | YZ
        X -> XZ | a
        Y -> ZX | b
        Z -> YY | a
    word: abbaa

  - id: cyk-rejected
    type: cyk
    points: 4
    prompt: Use the CYK algorithm to decide whether this grammar derives the string.
    given:
      grammar: |
        S -> PQ | QR
        P -> QP | a
        Q -> RP | b
        R -> PS | QQ | b
    word: ababbb

samples:
  - {file: right.yaml, score: 40}
  - {file: flawed.yaml, score: 18.84}

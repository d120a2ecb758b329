# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 5: minimal automata"
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: minimize
    type: dfa
    points: 10
    minimal: true
    prompt: Minimize this DFA.
    given:
      start: A
      accept: [E, F]
      transitions:
        A: {a: B, b: C}
        B: {a: D, b: E}
        C: {a: D, b: A}
        D: {a: B, b: F}
        E: {a: F, b: E}
        F: {a: E, b: F}
        G: {a: A, b: F}
    accepts: [ab, baaba]
    rejects: ["", bba]

  - id: four-words
    type: dfa
    points: 8
    alphabet: [a, b, c, d, f]
    minimal: true
    prompt: The language has just four strings, which are abd, acd, ab and abf.
    reference: {words: [abd, acd, ab, abf]}
    also:
      - {regex: abd|acd|ab|abf}
    accepts: [ab, acd]
    rejects: [ac, acf]

  - id: a-then-b
    type: classes
    points: 9
    prompt: Consider the strings in which every a is followed at once by b.
    reference: {regex: (b|ab)*}
    accepts: ["", babb]
    rejects: [a, aab]

  - id: neighbours
    type: classes
    points: 12
    prompt: Consider the strings in which no two neighbouring symbols are equal.
    reference:
      not: {any_of: [{contains: aa}, {contains: bb}]}
    also:
      - {regex: "b?(ab)*a?"}
    accepts: ["", baba]
    rejects: [aa, abba]

  - id: second-last
    type: classes
    points: 8
    prompt: Consider the strings whose second symbol from the end is a.
    reference: {at: {position: -2, is: a}}
    also:
      - {regex: (a|b)*a(a|b)}
    accepts: [ab, baa]
    rejects: [a, aba]

  - id: bad-merge
    type: counterexample
    points: 4
    prompt: >
      This DFA came from merging two states of one for "contains abb".
      Find a string which shows that the merge was wrong.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: q, b: p}
        q: {a: q, b: r}
        r: {a: r, b: r}
    reference: {contains: abb}
    also:
      - {regex: (a|b)*abb(a|b)*}

samples:
  - {file: right.yaml, score: 51}
  - {file: flawed.yaml, score: 21.89}

# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 1: first automata"
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: even-a
    type: dfa
    points: 10
    prompt: The number of a's is even.
    reference: {count: {of: a, is: even}}
    also:
      - {regex: (b|ab*a)*}
    accepts: ["", aa, babab]
    rejects: [a, abb]

  - id: contains-aba
    type: dfa
    points: 10
    prompt: The string contains aba.
    reference: {contains: aba}
    also:
      - {regex: (a|b)*aba(a|b)*}
    accepts: [aba, baabab]
    rejects: ["", abba]

  - id: third-last
    type: nfa
    points: 10
    prompt: The third symbol from the end is b.
    reference: {at: {position: -3, is: b}}
    also:
      - {regex: (a|b)*b(a|b)(a|b)}
    max_states: 4
    accepts: [baa, abbb]
    rejects: ["", aab]

  - id: ends-ab
    type: regex
    points: 10
    prompt: The string ends in ab.
    reference: {ends_with: ab}
    also:
      - {regex: (a|b)*ab}
    accepts: [ab, bbab]
    rejects: ["", aba]
    mistakes:
      - language: {regex: (a|b)*ab(a|b)*}
        message: This allows ab anywhere, but it has to come last.
        credit: 0.4

samples:
  - {file: right.yaml, score: 40}
  - {file: flawed.yaml, score: 31}

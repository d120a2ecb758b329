# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 7: review"
alphabet: [a, b]
regex_syntax: unix
feedback: counterexample
problems:
  - id: complement
    type: language
    points: 6
    prompt: Describe the strings that this NFA rejects.
    given: &complement-given
      start: p
      accept: [q]
      transitions:
        p: {a: [p, q], b: p}
    reference: {not: *complement-given}
    accepts: ["", ab]
    rejects: [a, ba]
    mistakes:
      - language: {regex: (a|b)*}
        message: Swapping accepting and rejecting states complements a DFA, but not an NFA.

  - id: both
    type: language
    points: 6
    prompt: The string starts with a and has odd length.
    reference:
      all_of:
        - {starts_with: a}
        - {length: odd}
    also:
      - {regex: a((a|b)(a|b))*}
    accepts: [a, abb]
    rejects: [ab, b]

  - id: stamps
    type: dfa
    points: 10
    alphabet: [a]
    minimal: true
    prompt: The string's length can be made up of threes and fives.
    reference: {regex: (aaa|aaaaa)*}
    accepts: ["", aaaaaaaa]
    rejects: [aaaa, aaaaaaa]

  - id: shorter
    type: regex
    points: 6
    max_length: 7
    prompt: Write a shorter regex for the same language.
    given: {regex: (a*b*)*b(b|ε)*|b}
    also:
      - {regex: (a|b)*b}
    accepts: [b, abb]
    rejects: ["", ba]

  - id: star-of-union
    type: counterexample
    points: 4
    prompt: Show that this regex is not the same as (a|b)*.
    given: {regex: a*|b*}
    reference: {regex: (a|b)*}

  - id: from-jflap
    type: dfa
    points: 8
    prompt: Build a DFA for the language of this NFA.
    given: {file: given.jff}
    accepts: [ab, abab, aba]
    rejects: [a, abb]

samples:
  - {file: right.yaml, score: 40}
  - {file: flawed.yaml, score: 10.22}

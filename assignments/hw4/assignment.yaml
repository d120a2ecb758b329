# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 4: regular expressions"
alphabet: [0, 1]
regex_syntax: textbook
problems:
  - id: read-a-regex
    type: words
    points: 4
    count: 2
    prompt: Consider the language of this regex.
    given: {regex: 0(10+1)*0}

  - id: two-ones
    type: regex
    points: 5
    operators: basic
    prompt: The string has exactly two 1's.
    reference: {count: {of: "1", is: 2}}
    also:
      - {regex: 0*10*10*}
    accepts: ["11", "01010"]
    rejects: ["1", "111"]

  - id: even-length
    type: regex
    points: 5
    max_length: 14
    prompt: The string has even length.
    reference: {length: even}
    also:
      - {regex: ((0+1)(0+1))*}
    accepts: ["", "10"]
    rejects: ["0", "110"]
    mistakes:
      - language: {regex: (00+11)*}
        message: The two symbols of a pair need not be the same.

  - id: no-00
    type: regex
    points: 8
    prompt: The string does not contain 00.
    reference:
      not: {contains: "00"}
    also:
      - {regex: (1+01)*(0+ε)}
    accepts: ["", "010"]
    rejects: ["00", "1001"]
    mistakes:
      - language: {regex: (1+01)*}
        message: The last 0 needs no 1 after it.
        credit: 0.6

  - id: same-ends
    type: regex
    points: 8
    prompt: The string is not empty, and its first symbol is the same as its last.
    reference: {regex: 0+1+0(0+1)*0+1(0+1)*1}
    accepts: ["0", "101"]
    rejects: ["", "01"]

  - id: from-a-dfa
    type: regex
    points: 5
    alphabet: [a, b]
    prompt: Write a regex for the language of this DFA.
    given:
      start: p
      accept: [q]
      transitions:
        p: {a: p, b: q}
        q: {a: q}
    accepts: [b, aaba]
    rejects: ["", bb]

  - id: odd-zeros
    type: regex
    points: 8
    prompt: Write a regex for the language of this DFA, by removing its states one at a time.
    given:
      start: even
      accept: [odd]
      transitions:
        even: {0: odd, 1: even}
        odd: {0: even, 1: odd}
    accepts: ["0", "10100"]
    rejects: ["", "010"]

  - id: not-the-same
    type: counterexample
    points: 4
    prompt: This regex is meant to match the strings with as many 01's as 10's. Show that it does not.
    given: {regex: ε+0(0+1)*0+1(0+1)*1}
    reference: {regex: ε+0+1+0(0+1)*0+1(0+1)*1}

samples:
  - {file: right.yaml, score: 47}
  - {file: flawed.yaml, score: 19.4}

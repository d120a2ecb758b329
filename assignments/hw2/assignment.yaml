# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 2: what a DFA can remember"
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: in-and-out
    type: words
    points: 4
    count: 2
    prompt: Consider the strings whose length is a multiple of 3 and which start with b.
    reference: {all_of: [{length: {mod: 3}}, {starts_with: b}]}
    also:
      - {regex: "b(a|b){2}((a|b){3})*"}

  - id: fourth-last
    type: dfa
    points: 10
    prompt: The fourth symbol from the end is a.
    reference: {at: {position: -4, is: a}}
    also:
      - {regex: "(a|b)*a(a|b){3}"}
      - reverse: {regex: "(a|b){3}a(a|b)*"}
    accepts: [abbb, baaba]
    rejects: [aaa, abaaa]

  - id: sixteen-or-odd
    type: dfa
    points: 10
    alphabet: [0, 1]
    prompt: >
      The string is a binary number, highest bit first, that is odd or divisible by 16.
      Leading zeros are allowed; the empty string is no number.
    reference:
      any_of:
        - {regex: (0|1)*1}
        - {regex: 0+|(0|1)*0000}
    accepts: ["0", "101", "110000"]
    rejects: ["", "10", "1000"]

  - id: multiple-of-3
    type: dfa
    points: 10
    alphabet: [0, 1]
    complete: true
    max_states: 3
    prompt: The string is a multiple of 3 in binary, highest bit first. The empty string stands for 0.
    reference: {number: {base: 2, mod: 3}}
    also:
      - {regex: (0|1(01*0)*1)*}
    accepts: ["", "11", "1001"]
    rejects: ["1", "101"]

  - id: no-bb
    type: dfa
    points: 6
    complete: true
    prompt: No two b's stand side by side.
    reference: {not: {contains: bb}}
    also:
      - {regex: "(a|ba)*b?"}
    accepts: ["", bab]
    rejects: [bb, abba]

  - id: even-a-odd-b
    type: dfa
    points: 10
    prompt: The number of a's is even, and the number of b's is odd.
    reference:
      all_of:
        - {count: {of: a, is: even}}
        - {count: {of: b, is: odd}}
    also:
      - all_of:
          - {regex: (b|ab*a)*}
          - {regex: a*b(a|ba*b)*}
    accepts: [b, aba]
    rejects: ["", ab, aabb]

  - id: fix-ends-ba
    type: dfa
    points: 5
    prompt: This DFA should accept the strings that end in ba, but it has an error. Fix it.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, b: q}
        q: {a: r, b: q}
        r: {a: p, b: p}
    reference: {ends_with: ba}
    also:
      - {regex: (a|b)*ba}
    accepts: [ba, abba]
    rejects: ["", bab]

samples:
  - {file: right.yaml, score: 55}
  - {file: flawed.yaml, score: 18.3}

# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Regular expressions
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: a-first-b-last
    type: regex
    points: 4
    prompt: The string starts with a and ends in b.
    reference: {all_of: [{starts_with: a}, {ends_with: b}]}
    also:
      - {regex: "a(a|b)*b"}
    accepts: [ab, abab]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "a+b+"}
        message: Anything may stand between the two ends.

  - id: odd-length
    type: regex
    points: 4
    prompt: The string has odd length.
    reference: {length: odd}
    also:
      - {regex: "(a|b)((a|b)(a|b))*"}
    accepts: [a, bab]
    rejects: ["", ab]
    mistakes:
      - language: {regex: "(a|b)(aa|bb)*"}
        message: The two symbols of a pair may differ.

  - id: two-bs-or-more
    type: regex
    points: 4
    prompt: The string has at least two b's.
    reference: {count: {of: b, at_least: 2}}
    also:
      - {regex: "a*ba*b(a|b)*"}
    accepts: [bb, abab]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "(a|b)*bb(a|b)*"}
        message: The b's need not be neighbours.

  - id: no-ab
    type: regex
    points: 4
    prompt: The block ab does not occur.
    reference: {not: {contains: ab}}
    also:
      - {regex: "b*a*"}
    accepts: ["", bba]
    rejects: [ab, bab]
    mistakes:
      - language: {regex: "a*|b*"}
        message: An a may follow a b.

  - id: star-binds-tightly
    type: words
    points: 4
    count: 2
    prompt: Consider the language of this regex.
    given: {regex: "ab*|ba"}

  - id: as-in-threes
    type: regex
    points: 6
    prompt: The number of a's is a multiple of 3. Zero counts.
    reference: {count: {of: a, mod: 3}}
    also:
      - {regex: "(b|ab*ab*a)*"}
    accepts: ["", b, abaa]
    rejects: [a, aab]
    mistakes:
      - language: {regex: "(b*ab*ab*ab*)*"}
        message: A string of b's alone has zero a's.

  - id: alternating
    type: regex
    points: 6
    prompt: Neither aa nor bb occurs. The empty string qualifies.
    reference: {not: {any_of: [{contains: aa}, {contains: bb}]}}
    also:
      - {regex: "b?(ab)*a?"}
    accepts: ["", bab]
    rejects: [aa, abb]
    mistakes:
      - language: {regex: "(ab)*|(ba)*"}
        message: The length may be odd.

  - id: not-ending-ba
    type: regex
    points: 6
    prompt: The string does not end in ba.
    reference: {not: {ends_with: ba}}
    also:
      - {regex: "a?|(a|b)*(b|aa)"}
    accepts: ["", a, baa]
    rejects: [ba, aba]
    mistakes:
      - language: {regex: "(a|b)*(aa|ab|bb)"}
        message: Strings of fewer than two symbols qualify too.

  - id: all-but-ab
    type: regex
    points: 6
    prompt: The string is anything but ab.
    reference: {not: {words: [ab]}}
    also:
      - {regex: "a?|(b|aa|ab(a|b))(a|b)*"}
    accepts: ["", aba]
    rejects: [ab]
    mistakes:
      - language: {regex: "a?|(b|aa)(a|b)*"}
        message: Longer strings may start with ab.

  - id: shorten
    type: regex
    points: 6
    max_length: 8
    prompt: Write a shorter regex for the same language.
    given: {regex: "a(a*b*)*|ab(a|b)*|aa*"}
    also:
      - {regex: "a(a|b)*"}
    accepts: [a, abb]
    rejects: ["", ba]
    mistakes:
      - language: {regex: "a*b*"}
        message: After the first symbol, the order is free.

  - id: nested-stars
    type: words
    points: 6
    count: 2
    prompt: Consider the language of this regex.
    given: {regex: "(ab*a)*b"}

  - id: no-ac
    type: regex
    points: 8
    alphabet: [a, b, c]
    prompt: The block ac does not occur.
    reference: {not: {contains: ac}}
    also:
      - {regex: "(c|a*b)*a*"}
    accepts: ["", abca]
    rejects: [ac, baac]
    mistakes:
      - language: {regex: "(b|c)*(a|b)*"}
        message: A c may come after an a, if a b separates them.

  - id: even-even
    type: regex
    points: 8
    prompt: The numbers of a's and of b's are both even. Zero is even.
    reference: {all_of: [{count: {of: a, is: even}}, {count: {of: b, is: even}}]}
    also:
      - {regex: "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*"}
    accepts: ["", abab]
    rejects: [ab, aab]
    mistakes:
      - language: {regex: "(aa|bb|(ab|ba)(ab|ba))*"}
        message: Equal pairs may stand between two unequal ones.

samples:
  - {file: right.yaml, score: 72}
  - {file: flawed.yaml, score: 30.56}

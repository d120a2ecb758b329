# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Minimization and Myhill-Nerode
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: merge-parity
    type: dfa
    points: 4
    minimal: true
    prompt: Minimize this DFA.
    given:
      start: p
      accept: [q, s]
      transitions:
        p: {a: q, b: r}
        q: {a: r, b: s}
        r: {a: s, b: p}
        s: {a: p, b: q}
    also:
      - {count: {of: a, is: odd}}
    accepts: [a, bab]
    rejects: ["", aa]
    mistakes:
      - language: {regex: "(a|b)*a(a|b)*"}
        message: Accepting states may lead back to rejecting ones.

  - id: classes-contains-ba
    type: classes
    points: 4
    prompt: Consider the strings that contain ba.
    reference: {contains: ba}
    also:
      - {regex: "(a|b)*ba(a|b)*"}
    accepts: [aba]
    rejects: [ab]

  - id: classes-length
    type: classes
    points: 4
    prompt: Consider the strings whose length is a multiple of 4, the empty string among them.
    reference: {length: {mod: 4}}
    also:
      - {regex: "((a|b)(a|b)(a|b)(a|b))*"}
    accepts: [abab]
    rejects: [ab]

  - id: merge-unreachable
    type: dfa
    points: 6
    minimal: true
    prompt: Minimize this DFA. Look for unreachable states first.
    given:
      start: p
      accept: [r, t]
      transitions:
        p: {a: s, b: q}
        q: {a: s, b: r}
        r: {a: p, b: t}
        s: {a: p, b: q}
        t: {a: s, b: r}
        u: {a: t, b: u}
    also:
      - {ends_with: bb}
    accepts: [bb, abbb]
    rejects: ["", bba]
    mistakes:
      - language: {regex: "(a|b)*b"}
        message: A state one b from accepting differs from one that accepts.

  - id: merge-cycle
    type: dfa
    points: 6
    alphabet: [a]
    minimal: true
    prompt: Minimize this DFA.
    given:
      start: p
      accept: [q, t]
      transitions:
        p: {a: q}
        q: {a: r}
        r: {a: s}
        s: {a: t}
        t: {a: u}
        u: {a: p}
    also:
      - {length: {mod: 3, is: 1}}
    accepts: [a, aaaa]
    rejects: ["", aaa]
    mistakes:
      - language: {regex: "a(aa)*"}
        message: The rejecting states are not all equivalent.

  - id: classes-starts-ab
    type: classes
    points: 6
    prompt: Consider the strings that start with ab.
    reference: {starts_with: ab}
    also:
      - {regex: "ab(a|b)*"}
    accepts: [abb]
    rejects: [ba]

  - id: classes-ends-aba
    type: classes
    points: 6
    prompt: Consider the strings that end in aba.
    reference: {ends_with: aba}
    also:
      - {regex: "(a|b)*aba"}
    accepts: [baba]
    rejects: [abab]

  - id: classes-two-as
    type: classes
    points: 6
    prompt: Consider the strings with exactly two a's.
    reference: {count: {of: a, is: 2}}
    also:
      - {regex: "b*ab*ab*"}
    accepts: [aba]
    rejects: [ab]

  - id: classes-finite
    type: classes
    points: 8
    prompt: Consider the language of just the two strings ab and ba.
    reference: {words: [ab, ba]}
    also:
      - {regex: "ab|ba"}
    accepts: [ab]
    rejects: [aba]

  - id: classes-by-4
    type: classes
    points: 8
    alphabet: ["0", "1"]
    prompt: >-
      Consider the multiples of 4 in binary. The highest digit comes first, leading zeros are
      allowed, and the empty string stands for 0.
    reference: {number: {base: 2, mod: 4}}
    also:
      - {regex: "0?|(0|1)*00"}
    accepts: ["100"]
    rejects: ["110"]

samples:
  - {file: right.yaml, score: 58}
  - {file: flawed.yaml, score: 13.24}

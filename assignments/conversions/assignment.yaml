# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Conversions
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: subsets-ends-ab
    type: subset
    points: 4
    prompt: Determinize this NFA.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: [p, q], b: p}
        q: {b: r}
    also:
      - {regex: "(a|b)*ab"}
    accepts: [ab, bab]
    rejects: ["", aba]

  - id: subsets-dead-end
    type: subset
    points: 4
    prompt: Determinize this NFA, in which some transitions are missing.
    given:
      start: p
      accept: [q, r]
      transitions:
        p: {a: [q, r]}
        q: {a: q}
        r: {b: r}
    also:
      - {regex: "a(a*|b*)"}
    accepts: [a, abb]
    rejects: ["", aab]

  - id: nfa-for-star
    type: nfa
    points: 4
    prompt: Build an NFA for this regex.
    given: {regex: "(a*b)*a"}
    also:
      - {regex: "((a|b)*b)?a"}
    accepts: [a, abba]
    rejects: ["", aa]
    mistakes:
      - language: {regex: "(a|b)*a"}
        message: Each round of the outer star ends in b.

  - id: subsets-has-bb
    type: subset
    points: 6
    prompt: Determinize this NFA.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, b: [p, q]}
        q: {b: r}
        r: {a: r, b: r}
    also:
      - {contains: bb}
    accepts: [bb, abba]
    rejects: ["", bab]

  - id: subsets-start-closure
    type: subset
    points: 6
    prompt: Determinize this NFA. Mind the ε-transition at the start.
    given:
      start: p
      accept: [q]
      transitions:
        p: {a: p, ε: q}
        q: {b: q}
    also:
      - {regex: "a*b*"}
    accepts: ["", abb]
    rejects: [ba, aba]

  - id: subsets-loop-back
    type: subset
    points: 6
    prompt: Determinize this NFA, following ε-transitions after every step.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: q}
        q: {b: r}
        r: {b: r, ε: p}
    also:
      - {regex: "(ab+)+"}
    accepts: [ab, abbab]
    rejects: ["", aba]

  - id: nfa-for-union
    type: nfa
    points: 6
    prompt: Build an NFA for this regex.
    given: {regex: "(ab)*|b*"}
    also:
      - start: p
        accept: [p, q, s]
        transitions:
          p: {a: r, b: s}
          q: {a: r}
          r: {b: q}
          s: {b: s}
    accepts: ["", abab]
    rejects: [abb, bab]
    mistakes:
      - language: {regex: "(ab|b)*"}
        message: The two branches must not share their start state.

  - id: dfa-for-regex
    type: dfa
    points: 6
    prompt: Build a DFA for this regex.
    given: {regex: "(a|ab)*b"}
    also:
      - start: p
        accept: [q, s]
        transitions:
          p: {a: r, b: q}
          r: {a: r, b: s}
          s: {a: r, b: q}
    accepts: [b, abb]
    rejects: ["", bb]
    mistakes:
      - language: {regex: "(a|ab)*ab"}
        message: The star may be taken zero times, and its last piece may be either.

  - id: eliminate-two
    type: regex
    points: 6
    prompt: Write a regex for the language of this DFA.
    given:
      start: p
      accept: [q]
      transitions:
        p: {a: q, b: p}
        q: {a: q, b: p}
    also:
      - {regex: "b*a(a|b+a)*"}
    accepts: [a, aba]
    rejects: ["", ab]
    mistakes:
      - language: {regex: "b*a+"}
        message: There is a way back to the start state.

  - id: subsets-two-steps
    type: subset
    points: 8
    alphabet: [a, b, c]
    prompt: Determinize this NFA, in which one ε-transition follows another.
    given:
      start: p
      accept: [r]
      transitions:
        p: {c: p, ε: q}
        q: {b: q, ε: r}
        r: {a: r}
    also:
      - {regex: "c*b*a*"}
    accepts: ["", cba]
    rejects: [ab, bc]

  - id: subsets-pieces
    type: subset
    points: 8
    prompt: Determinize this NFA.
    given:
      start: p
      accept: [p]
      transitions:
        p: {b: q}
        q: {a: [p, r]}
        r: {b: p}
    also:
      - {regex: "(ba|bab)*"}
    accepts: ["", babba]
    rejects: [b, baa]

  - id: eliminate-three
    type: regex
    points: 8
    prompt: Write a regex for the language of this DFA.
    given:
      start: p
      accept: [p]
      transitions:
        p: {a: q, b: p}
        q: {a: r, b: p}
        r: {a: r, b: q}
    also:
      - {regex: "(b|a(a+b)*b)*"}
    accepts: ["", aabb]
    rejects: [a, aab]
    mistakes:
      - language: {regex: "(b|ab|aa+bb)*"}
        message: The loop between the last two states can be repeated.

samples:
  - {file: right.yaml, score: 72}
  - {file: flawed.yaml, score: 20.78}

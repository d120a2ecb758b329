# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 3: nondeterminism"
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: pairs
    type: nfa
    points: 8
    prompt: Build an NFA for this regex. ε-transitions will make it easier.
    given: {regex: (ab|ba)+}
    accepts: [ab, baab]
    rejects: ["", aabb]

  - id: aa-or-bb
    type: nfa
    points: 6
    max_states: 4
    prompt: The string contains aa or bb.
    reference: {any_of: [{contains: aa}, {contains: bb}]}
    also:
      - {regex: (a|b)*(aa|bb)(a|b)*}
    accepts: [aa, abba]
    rejects: ["", abab]

  - id: one-missing
    type: nfa
    points: 8
    alphabet: [a, b, c]
    max_states: 4
    prompt: At least one of the three symbols does not occur in the string.
    reference: {regex: (a|b)*|(a|c)*|(b|c)*}
    accepts: ["", caac]
    rejects: [abc, cbba]

  - id: no-empty-moves
    type: nfa
    points: 8
    alphabet: [a, b, c]
    epsilon: false
    prompt: Remove the ε-transitions without changing the language.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, ε: q}
        q: {b: q, ε: r}
        r: {c: r}
    accepts: ["", ac]
    rejects: [ba, acb]

  - id: eight-subsets
    type: subset
    points: 10
    prompt: This NFA checks that the third symbol from the end is b. Determinize it.
    given:
      start: 0
      accept: [3]
      transitions:
        0: {a: 0, b: [0, 1]}
        1: {a: 2, b: 2}
        2: {a: 3, b: 3}
    accepts: [bab]
    rejects: [abb]

  - id: subsets-with-closure
    type: subset
    points: 10
    prompt: Determinize this NFA. After each transition, follow the ε-transitions too.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, ε: q}
        q: {b: r}
        r: {a: r, ε: q}
    accepts: [b, abab]
    rejects: ["", aa]

  - id: backwards
    type: language
    points: 6
    prompt: Describe the strings that this NFA accepts when they are read backwards.
    given: &backwards-given
      start: p
      accept: [r]
      transitions:
        p: {a: q}
        q: {b: r}
        r: {a: r, b: r}
    reference: {reverse: *backwards-given}
    accepts: [ba, abba]
    rejects: [ab]

samples:
  - {file: right.yaml, score: 56}
  - {file: flawed.yaml, score: 27.04}

# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Runs and membership
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: run-mod-3
    type: run
    points: 4
    prompt: Follow this automaton through the string $abaabab$.
    word: abaabab
    given:
      start: r0
      accept: [r0]
      transitions:
        r0: {a: r1, b: r0}
        r1: {a: r2, b: r1}
        r2: {a: r0, b: r2}

  - id: run-ends-aba
    type: run
    points: 4
    prompt: Follow this automaton through the string $ababbaa$.
    word: ababbaa
    given:
      start: p
      accept: [s]
      transitions:
        p: {a: q, b: p}
        q: {a: q, b: r}
        r: {a: s, b: p}
        s: {a: q, b: r}

  - id: run-guess
    type: run
    points: 4
    prompt: Follow this automaton through the string $babba$.
    word: babba
    given:
      start: p
      accept: [s]
      transitions:
        p: {a: p, b: [p, q]}
        q: {a: r, b: r}
        r: {a: s, b: s}

  - id: run-closure
    type: run
    points: 4
    prompt: Follow this automaton through the string $abbab$.
    word: abbab
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, ε: q}
        q: {b: q, ε: r}
        r: {a: s}
        s: {b: p}

  - id: sort-blocks
    type: words
    points: 4
    prompt: Which of the strings does this regex match?
    given: {regex: (a*b)*a}
    among: ["", a, ab, aba, baa, abba, aabaa, bbaba]

  - id: sort-choice
    type: words
    points: 4
    prompt: Which of the strings does this regex match?
    given: {regex: ab*|ba*}
    among: [a, ab, ba, abb, aba, abab, baa, bab]

samples:
  - {file: right.yaml, score: 24}
  - {file: flawed.yaml, score: 9.04}

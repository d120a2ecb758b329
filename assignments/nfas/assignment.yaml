# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: NFAs and ε-transitions
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: guess-the-end
    type: nfa
    points: 4
    max_states: 4
    prompt: The string ends in bba.
    reference: {ends_with: bba}
    also:
      - start: p
        accept: [s]
        transitions:
          p: {a: p, b: [p, q]}
          q: {b: r}
          r: {a: s}
    accepts: [bba, abbba]
    rejects: ["", bbab]
    mistakes:
      - language:
          start: p
          accept: [s]
          transitions:
            p: {a: p, b: q}
            q: {b: r}
            r: {a: s}
        message: The start state must be able to wait on b too.

  - id: guess-the-block
    type: nfa
    points: 4
    max_states: 4
    prompt: The string contains the block baa.
    reference: {contains: baa}
    also:
      - start: p
        accept: [s]
        transitions:
          p: {a: p, b: [p, q]}
          q: {a: r}
          r: {a: s}
          s: {a: s, b: s}
    accepts: [baa, abaab]
    rejects: ["", baba]
    mistakes:
      - language:
          start: p
          accept: [s]
          transitions:
            p: {a: p, b: [p, q]}
            q: {a: r}
            r: {a: s}
        message: The string may go on after the block.

  - id: trace-an-nfa
    type: words
    points: 4
    count: 2
    prompt: Consider the language of this NFA.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: [p, q], b: p}
        q: {b: r}
        r: {a: r}
    also:
      - {regex: "(a|b)*aba*"}

  - id: one-apart
    type: nfa
    points: 6
    max_states: 4
    prompt: Some two a's have exactly one symbol between them.
    reference: {any_of: [{contains: aaa}, {contains: aba}]}
    also:
      - start: p
        accept: [s]
        transitions:
          p: {a: [p, q], b: p}
          q: {a: r, b: r}
          r: {a: s}
          s: {a: s, b: s}
    accepts: [aaa, baba]
    rejects: [aa, abba]
    mistakes:
      - language:
          start: p
          accept: [s]
          transitions:
            p: {a: [p, q], b: p}
            q: {b: r}
            r: {a: s}
            s: {a: s, b: s}
        message: The symbol in between may be an a.

  - id: twos-or-threes
    type: nfa
    points: 6
    alphabet: [a]
    max_states: 6
    prompt: The length is a multiple of 2 or of 3. Zero is both.
    reference: {any_of: [{length: {mod: 2}}, {length: {mod: 3}}]}
    also:
      - start: p
        accept: [p, q, s]
        transitions:
          p: {ε: [q, s]}
          q: {a: r}
          r: {a: q}
          s: {a: t}
          t: {a: u}
          u: {a: s}
    accepts: ["", aaa]
    rejects: [a, aaaaa]
    mistakes:
      - language:
          start: p
          accept: [p]
          transitions:
            p: {a: [q, r]}
            q: {a: p}
            r: {a: s}
            s: {a: p}
        message: Loops that share a state can be mixed.

  - id: a-near-end
    type: nfa
    points: 6
    max_states: 4
    prompt: There is an a among the last three symbols, or anywhere in a shorter string.
    reference: {regex: "(a|b)*a(a|b)?(a|b)?"}
    also:
      - start: p
        accept: [q, r, s]
        transitions:
          p: {a: [p, q], b: p}
          q: {a: r, b: r}
          r: {a: s, b: s}
    accepts: [a, babb]
    rejects: ["", abbb]
    mistakes:
      - language:
          start: p
          accept: [s]
          transitions:
            p: {a: [p, q], b: p}
            q: {a: r, b: r}
            r: {a: s, b: s}
        message: The a may also be last, or last but one.

  - id: ab-or-aba
    type: nfa
    points: 6
    max_states: 3
    prompt: The string consists of zero or more pieces, each ab or aba.
    reference: {star: {words: [ab, aba]}}
    also:
      - start: p
        accept: [p]
        transitions:
          p: {a: q}
          q: {b: [p, r]}
          r: {a: p}
    accepts: ["", abaab]
    rejects: [a, abb]
    mistakes:
      - language:
          start: p
          accept: [p, r]
          transitions:
            p: {a: q}
            q: {b: r}
            r: {a: p}
        message: One ab may follow another directly.

  - id: skip-chain
    type: nfa
    points: 6
    epsilon: false
    prompt: Remove the ε-transitions, and keep the language.
    given:
      start: p
      accept: [s]
      transitions:
        p: {a: q, ε: q}
        q: {b: q, ε: r}
        r: {a: s, ε: s}
    also:
      - {regex: "a?b*a?"}
    accepts: ["", abba]
    rejects: [aaa, bab]
    mistakes:
      - language:
          start: p
          accept: [s]
          transitions:
            p: {a: q, b: q}
            q: {a: s, b: q}
        message: A state accepts if ε-transitions lead from it to an accepting state.

  - id: trace-empty-moves
    type: words
    points: 6
    count: 2
    prompt: Consider the language of this NFA with ε-transitions.
    given:
      start: p
      accept: [q]
      transitions:
        p: {a: p, ε: q}
        q: {b: r}
        r: {a: q}
    also:
      - {regex: "a*(ba)*"}

  - id: last-seen-before
    type: nfa
    points: 8
    alphabet: [a, b, c]
    max_states: 5
    prompt: The string is not empty, and its last symbol also occurs earlier in it.
    reference: {regex: "(a|b|c)*(a(a|b|c)*a|b(a|b|c)*b|c(a|b|c)*c)"}
    also:
      - start: p
        accept: [t]
        transitions:
          p: {a: [p, q], b: [p, r], c: [p, s]}
          q: {a: [q, t], b: q, c: q}
          r: {a: r, b: [r, t], c: r}
          s: {a: s, b: s, c: [s, t]}
    accepts: [aa, cbab]
    rejects: ["", aab]
    mistakes:
      - language:
          start: p
          accept: [t]
          transitions:
            p: {a: q, b: r, c: s}
            q: {a: [q, t], b: q, c: q}
            r: {a: r, b: [r, t], c: r}
            s: {a: s, b: s, c: [s, t]}
        message: The earlier occurrence need not be the first symbol.

  - id: empty-cycle
    type: nfa
    points: 8
    epsilon: false
    prompt: Remove the ε-transitions, two of which form a cycle, and keep the language.
    given:
      start: p
      accept: [q]
      transitions:
        p: {a: p, ε: q}
        q: {b: r, ε: p}
        r: {b: q}
    also:
      - {regex: "(a|bb)*"}
    accepts: ["", bba]
    rejects: [b, aba]
    mistakes:
      - language: {regex: "a*(bb)*"}
        message: One ε-transition leads back to the start.

samples:
  - {file: right.yaml, score: 64}
  - {file: flawed.yaml, score: 29}

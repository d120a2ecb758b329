# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Runs and variants of Turing machines
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: follow-one-tape
    type: run
    points: 4
    prompt: Follow this Turing machine through the string $abb$.
    word: abb
    given:
      turing:
        start: go
        accept: [done]
        transitions:
          - go, a -> go, b, R
          - go, b -> go, a, R
          - go, _ -> back, _, L
          - back, a -> back, a, L
          - back, b -> done, _, R

  - id: follow-to-the-end
    type: run
    points: 4
    prompt: Follow this Turing machine through the string $aab$, until it halts.
    word: aab
    given:
      turing:
        start: s
        accept: [yes]
        transitions:
          - s, a -> p, X, R
          - s, Y -> e, Y, R
          - p, a -> p, a, R
          - p, Y -> p, Y, R
          - p, b -> r, Y, L
          - r, a -> r, a, L
          - r, Y -> r, Y, L
          - r, X -> s, X, R
          - e, Y -> e, Y, R
          - e, b -> yes, b, S

  - id: words-of-a-tape
    type: words
    points: 4
    count: 3
    prompt: Give three strings that this Turing machine accepts, and three that it rejects.
    given:
      turing:
        start: s
        accept: [yes]
        transitions:
          - s, a -> p, _, R
          - s, b -> t, b, R
          - t, _ -> yes, _, S
          - p, a -> p, a, R
          - p, b -> p, b, R
          - p, _ -> q, _, L
          - q, b -> u, _, L
          - u, b -> r, _, L
          - r, a -> r, a, L
          - r, b -> r, b, L
          - r, _ -> s, _, R
    also:
      - {grammar: S -> aSbb | b}

  - id: two-tapes-mirror
    type: turing
    points: 4
    tapes: 2
    output: tape
    prompt: >-
      Build a Turing machine with two tapes that leaves $w w^R$ on the second, where $w$ is the input
      and $w^R$ is $w$ backwards.
    reference:
      turing:
        start: copy
        accept: [done]
        transitions:
          - copy, a_ -> copy, aa, RR
          - copy, b_ -> copy, bb, RR
          - copy, __ -> mirror, __, LS
          - mirror, a_ -> mirror, aa, LR
          - mirror, b_ -> mirror, bb, LR
          - mirror, __ -> done, __, SS
    accepts: [aab, b, ""]

  - id: two-tapes-three-blocks
    type: turing
    points: 4
    tapes: 2
    prompt: >-
      Build a Turing machine that decides $\{a^n b^n a^n : n \ge 1\}$. With a second tape as a counter,
      one pass over the input is enough.
    reference: {set: a^n b^n a^n, where: n >= 1}
    also:
      - turing:
          start: count
          accept: [yes]
          transitions:
            - count, a_ -> count, aA, RR
            - count, b_ -> down, b_, SL
            - down, bA -> down, bA, RL
            - down, a_ -> up, a_, SR
            - up, aA -> up, aA, RR
            - up, __ -> yes, __, SS
    accepts: [aba, aabbaa]
    rejects: ["", aabba, abbaa]

  - id: one-way-rotate
    type: turing
    points: 4
    tape: one_way
    output: tape
    prompt: >-
      Build a Turing machine that moves the last symbol of its input to the front. There is no room to
      the left, so the other symbols have to shift.
    reference:
      turing:
        start: first
        accept: [done]
        transitions:
          first: {"a → $, R": has_a, "b → $, R": has_b, "_ → S": done}
          has_a: {"a → R": has_a, "b → a, R": has_b, "_ → L": put_a}
          has_b: {"b → R": has_b, "a → b, R": has_a, "_ → L": put_b}
          put_a: {"a,b → L": put_a, "$ → a, S": done}
          put_b: {"a,b → L": put_b, "$ → b, S": done}
    accepts: [aabab, b, ""]

  - id: recognize-majority
    type: turing
    points: 4
    halts: false
    prompt: >-
      Build a Turing machine that recognizes the strings with more a's than b's. It must accept each of
      them, and on any other string it may reject or run for ever.
    reference: {set: w, where: "#a(w) > #b(w)"}
    also:
      - turing:
          start: find
          accept: [yes]
          transitions:
            find: {"b,X,_ → R": find, "a → X, L": home}
            home: {"a,b,X → L": home, "_ → R": pair}
            pair: {"a,X → R": pair, "b → X, L": again, "_ → S": yes}
            again: {"a,b,X → L": again, "_ → R": find}
    accepts: [a, baaba]
    rejects: ["", ab, bab]

  - id: fix-endless-runs
    type: turing
    points: 4
    prompt: >-
      This Turing machine recognizes $\{a^i b^j : 0 \le i < j\}$, but on some other strings it never
      halts. Make it a decider.
    given:
      turing:
        start: s
        accept: [yes]
        reject: [no]
        transitions:
          - s, a -> p, _, R
          - s, b -> t, b, R
          - p, a -> p, a, R
          - p, b -> p, b, R
          - p, _ -> q, _, L
          - q, b -> r, _, L
          - q, a -> no, a, L
          - q, _ -> q, _, L
          - r, a -> r, a, L
          - r, b -> r, b, L
          - r, _ -> s, _, R
          - t, b -> t, b, R
          - t, a -> u, a, L
          - t, _ -> yes, _, S
          - u, b -> t, b, R
    reference: {set: a^i b^j, where: i < j}
    also:
      - turing:
          start: s
          accept: [yes]
          transitions:
            s: {"a → _, R": p, "b → R": t}
            p: {"a,b → R": p, "_ → L": q}
            q: {"b → _, L": r}
            r: {"a,b → L": r, "_ → R": s}
            t: {"b → R": t, "_ → S": yes}
    accepts: [b, abbb]
    rejects: [a, ba, ab]

  - id: two-tapes-to-one
    type: turing
    points: 6
    alphabet: [a, b, c]
    prompt: >-
      This Turing machine has two tapes. Work out its language, and decide that with one tape.
    given:
      turing:
        start: save
        accept: [yes]
        transitions:
          - save, a_ -> save, aa, RR
          - save, b_ -> save, bb, RR
          - save, c_ -> match, c_, RL
          - match, aa -> match, aa, RL
          - match, bb -> match, bb, RL
          - match, __ -> yes, __, SS
          - match, _a -> yes, _a, SS
          - match, _b -> yes, _b, SS
    also:
      - turing:
          start: find
          accept: [yes]
          transitions:
            find: {"a,b → R": find, "c → R": next}
            next: {"X → R": next, "_ → S": yes, "a → X, L": want_a, "b → X, L": want_b}
            want_a: {"X,c → L": want_a, "a → X, R": cross}
            want_b: {"X,c → L": want_b, "b → X, R": cross}
            cross: {"X → R": cross, "c → R": next}
      - {grammar: "S -> aS | bS | T; T -> aTa | bTb | c"}
    accepts: [c, abcb]
    rejects: ["", abca]

  - id: guess-the-middle
    type: turing
    points: 6
    deterministic: false
    tapes: 2
    prompt: >-
      Build a Turing machine that decides $\{w w : w \in \{a,b\}^*\}$. It may guess where the second
      half begins.
    reference: {set: w w}
    also:
      - turing:
          start: first
          accept: [yes]
          transitions:
            first: {"_ → S": yes, "a → _, R": guess_a, "b → _, R": guess_b}
            guess_a: {"a,b → R": guess_a, "a → X, L": back}
            guess_b: {"a,b → R": guess_b, "b → X, L": back}
            back: {"a,b,X → L": back, "_ → R": next}
            next: {"a → _, R": has_a, "b → _, R": has_b, "X → R": rest}
            has_a: {"a,b → R": has_a, "X → R": want_a}
            has_b: {"a,b → R": has_b, "X → R": want_b}
            want_a: {"X → R": want_a, "a → X, L": back}
            want_b: {"X → R": want_b, "b → X, L": back}
            rest: {"X → R": rest, "_ → S": yes}
    accepts: ["", aa, abbabb]
    rejects: [a, abba, ababab]

samples:
  - {file: right.yaml, score: 44}
  - {file: flawed.yaml, score: 24.08}

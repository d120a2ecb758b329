# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
regex_syntax: unix
title: Mealy and Moore machines
alphabet: [0, 1]
problems:
  - id: spot-the-pattern
    type: transducer
    points: 4
    kind: mealy
    prompt: >-
      Build a Mealy machine that outputs one bit for each bit that it reads: `1` if the last four
      bits read are `1011`, and `0` otherwise. Two occurrences may overlap, so `1011011` gives
      `0001001`.
    reference:
      start: none
      transitions:
        none: {0/0: none, 1/0: s1}
        s1: {0/0: s10, 1/0: s1}
        s10: {0/0: none, 1/0: s101}
        s101: {0/0: s10, 1/1: s1}
    mistakes:
      - language:
          start: none
          transitions:
            none: {0/0: none, 1/0: s1}
            s1: {0/0: s10, 1/0: s1}
            s10: {0/0: none, 1/0: s101}
            s101: {0/0: s10, 1/1: none}
        message: The last bit of one occurrence may be the first bit of the next.

  - id: lift-display
    type: transducer
    points: 4
    kind: moore
    alphabet: [d, u]
    prompt: >-
      A lift serves the floors 1 to 4, and starts on floor 1. The input `u` takes it up one floor,
      and `d` down one. It stays where it is if there is no such floor. Build a Moore machine that
      outputs the lift's floor at the start and after each input, so that `duud` gives `11232`.
    reference:
      start: first
      outputs: {first: 1, second: 2, third: 3, fourth: 4}
      transitions:
        first: {d: first, u: second}
        second: {d: first, u: third}
        third: {d: second, u: fourth}
        fourth: {d: third, u: fourth}

  - id: tidy-the-dashes
    type: transducer
    points: 4
    alphabet: [a, b, "-"]
    prompt: >-
      Build a machine that copies the letters of its input and tidies the dashes. Dashes before the
      first letter or after the last are dropped, and each run of dashes between two letters becomes
      one dash. So `--ab---a-` gives `ab-a`. One transition may output several symbols, or none.
    reference:
      start: begin
      transitions:
        begin: {a/a: letter, b/b: letter, -/ε: begin}
        letter: {a/a: letter, b/b: letter, -/ε: gap}
        gap: {a/-a: letter, b/-b: letter, -/ε: gap}
    mistakes:
      - language:
          start: gap
          transitions:
            letter: {a/a: letter, b/b: letter, -/-: gap}
            gap: {a/a: letter, b/b: letter, -/ε: gap}
        message: >-
          On reading a dash, the machine cannot know whether a letter will follow, and it cannot take
          an output back.

  - id: times-three
    type: transducer
    points: 4
    kind: mealy
    minimal: true
    prompt: >-
      The input is a number $x$ in binary, with its lowest bit first. Build a Mealy machine that
      outputs the bits of $3x$ in the same order, one for each bit that it reads. Higher bits are
      lost. For example, `10100` is 5, and gives `11110`, which is 15.
    reference:
      start: c0
      transitions:
        c0: {0/0: c0, 1/1: c1}
        c1: {0/1: c0, 1/0: c2}
        c2: {0/0: c1, 1/1: c2}
    solution: >-
      Each state is a carry. With the carry $c$ and the bit $b$, the machine outputs the lowest bit of
      $3b + c$, and carries the rest.

  - id: larger-so-far
    type: transducer
    points: 4
    prompt: >-
      Two binary numbers $x$ and $y$ arrive in pairs of bits, the lowest first: a bit of $x$, and
      then the same bit of $y$. After each pair, output `G` if the part of $x$ read so far is greater
      than that of $y$, `L` if it is less, and `E` if they are equal. So `11100001` gives `EGGL`.
      Only inputs of even length are tried, and a transition may read a whole pair, as in `10/G`.
    reference:
      start: equal
      transitions:
        equal: {00/E: equal, 01/L: less, 10/G: greater, 11/E: equal}
        less: {00/L: less, 01/L: less, 10/G: greater, 11/L: less}
        greater: {00/G: greater, 01/L: less, 10/G: greater, 11/G: greater}
    mistakes:
      - language:
          start: equal
          transitions:
            equal: {00/E: equal, 01/L: less, 10/G: greater, 11/E: equal}
            less: {00/L: less, 01/L: less, 10/L: less, 11/L: less}
            greater: {00/G: greater, 01/G: greater, 10/G: greater, 11/G: greater}
        message: The lowest bits come first, so a later difference outweighs an earlier one.
        credit: 0.3

  - id: outputs-into-states
    type: transducer
    points: 4
    kind: moore
    max_states: 6
    alphabet: [a, b]
    prompt: Convert this Mealy machine to a Moore machine that gives the same outputs.
    given:
      start: p
      transitions:
        p: {a/0: q, b/1: r}
        q: {a/1: q, b/0: s}
        r: {a/1: p, b/1: s}
        s: {a/0: q, b/1: p}

  - id: merge-the-states
    type: transducer
    points: 4
    kind: mealy
    minimal: true
    prompt: Minimize this Mealy machine.
    given:
      start: A
      transitions:
        A: {0/0: B, 1/0: C}
        B: {0/0: D, 1/1: A}
        C: {0/0: E, 1/0: F}
        D: {0/1: G, 1/0: E}
        E: {0/0: D, 1/1: C}
        F: {0/0: B, 1/0: A}
        G: {0/0: G, 1/0: D}
        H: {0/1: A, 1/1: H}

  - id: steady-the-switch
    type: transducer
    points: 4
    kind: moore
    minimal: true
    prompt: >-
      A worn switch flickers, and its readings are to be steadied. Build a Moore machine whose output
      is `0` at the start, and changes only when the last three bits read all differ from it. So
      `1101110100` gives `00000011111`.
    reference:
      start: low
      outputs: {low: 0, low1: 0, low2: 0, high: 1, high1: 1, high2: 1}
      transitions:
        low: {0: low, 1: low1}
        low1: {0: low, 1: low2}
        low2: {0: low, 1: high}
        high: {0: high1, 1: high}
        high1: {0: high2, 1: high}
        high2: {0: low, 1: high}

samples:
  - {file: right.yaml, score: 32}
  - {file: flawed.yaml, score: 17.36}

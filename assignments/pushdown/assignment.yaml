# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Pushdown automata
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: stack-one-extra
    type: pda
    points: 4
    prompt: >-
      Build a pushdown automaton for $\{a^n b^{n+1} : n \ge 0\}$.
    reference: {grammar: S -> aSb | b}
    also:
      - {set: a^n b^(n+1)}
    accepts: [b, aabbb]
    rejects: ["", ab, abbb]
    mistakes:
      - language: {grammar: S -> aSb | aS | b}
        message: Before it accepts, the machine must see that every a has been matched.

  - id: stack-at-most
    type: pda
    points: 4
    max_states: 2
    prompt: >-
      Build a pushdown automaton for $\{a^i b^j : i \ge j \ge 0\}$.
    reference:
      pda:
        start: p
        accept: [p, q]
        transitions:
          - p, a, ε -> p, A
          - p, b, A -> q, ε
          - q, b, A -> q, ε
    also:
      - {set: a^i b^j, where: i >= j}
    accepts: ["", aab, aabb]
    rejects: [b, abb, aba]
    mistakes:
      - language: {grammar: S -> aSbS | aS | ε}
        message: No a may follow a b. The state must remember that the b's have begun.

  - id: stack-brackets
    type: pda
    points: 4
    accept_by: empty_stack
    max_states: 1
    alphabet: ["(", ")"]
    prompt: >-
      Build a pushdown automaton for the balanced strings of brackets: those with as many `(` as `)`, in
      which no prefix has more `)` than `(`.
    reference:
      pda:
        start: p
        accept_by: empty_stack
        stack: Z
        transitions:
          - p, (, ε -> p, X
          - p, ), X -> p, ε
          - p, ε, Z -> p, ε
    also:
      - {grammar: S -> (S)S | ε}
    accepts: ["", "(())()"]
    rejects: ["(", "())("]

  - id: stack-half
    type: pda
    points: 4
    deterministic: true
    prompt: >-
      Build a deterministic pushdown automaton for $\{a^{2n} b^n : n \ge 1\}$.
    reference:
      pda:
        start: even
        accept: [done]
        stack: Z
        transitions:
          - even, a, ε -> odd, ε
          - odd, a, ε -> even, A
          - even, b, A -> down, ε
          - down, b, A -> down, ε
          - down, ε, Z -> done, Z
    also:
      - {set: a^(2n) b^n, where: n >= 1}
    accepts: [aab, aaaabb]
    rejects: ["", abb, aaab]
    mistakes:
      - language: {grammar: S -> aSbb | abb}
        message: It is the a's that are twice as many.

  - id: stack-marked-mirror
    type: pda
    points: 4
    deterministic: true
    alphabet: [a, b, c]
    prompt: >-
      Build a deterministic pushdown automaton for $\{w c w^R : w \in \{a,b\}^*\}$, where $w^R$ is $w$
      backwards.
    reference:
      pda:
        start: p
        accept: [f]
        stack: Z
        transitions:
          - p, a, ε -> p, A
          - p, b, ε -> p, B
          - p, c, ε -> q, ε
          - q, a, A -> q, ε
          - q, b, B -> q, ε
          - q, ε, Z -> f, Z
    also:
      - {set: w c w^R, where: "w ∈ {a,b}*"}
    accepts: [c, abcba]
    rejects: ["", abcab, ccc]

  - id: stack-middle-a
    type: pda
    points: 4
    prompt: Build a pushdown automaton for the strings of odd length whose middle symbol is a.
    reference: {grammar: "S -> XSX | a; X -> a | b"}
    also:
      - {set: x a y, where: "|x| = |y|"}
    accepts: [a, bab, abaab]
    rejects: ["", aa, aba]

  - id: stack-sum
    type: pda
    points: 4
    accept_by: empty_stack
    alphabet: [a, b, c]
    prompt: >-
      Build a pushdown automaton for $\{a^i b^j c^{i+j} : i, j \ge 0\}$.
    reference: {grammar: "S -> aSc | T; T -> bTc | ε"}
    also:
      - {set: a^i b^j c^(i+j)}
    accepts: ["", bc, aabccc]
    rejects: [abc, bacc]
    mistakes:
      - language: {grammar: S -> aSc | bSc | ε}
        message: All the a's come before all the b's.

  - id: stack-majority
    type: pda
    points: 4
    prompt: Build a pushdown automaton for the strings that have more a's than b's, in any order.
    reference:
      pda:
        start: p
        accept: [f]
        stack: Z
        transitions:
          - p, a, Z -> p, AZ
          - p, a, A -> p, AA
          - p, a, B -> p, ε
          - p, b, Z -> p, BZ
          - p, b, B -> p, BB
          - p, b, A -> p, ε
          - p, ε, A -> f, A
    also:
      - {set: w, where: "#a(w) > #b(w)"}
    accepts: [a, bbaaa]
    rejects: ["", abba, bab]

  - id: stack-either
    type: pda
    points: 4
    prompt: >-
      Build a pushdown automaton for $\{a^i b^j : j = i \text{ or } j = 2i\}$, where $i$ may be 0.
    reference: {grammar: "S -> X | Y; X -> aXb | ε; Y -> aYbb | ε"}
    also:
      - {set: a^i b^j, where: j = i or j = 2i}
    accepts: ["", aabb, aabbbb]
    rejects: [b, aabbb]
    mistakes:
      - language: {grammar: S -> aSb | aSbb | ε}
        message: The machine must choose once for the whole string, and not for each a.

  - id: moves-from-rules
    type: pda
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Build a pushdown automaton for the language of this grammar. One way is to keep on the stack what
      remains to be derived.
    given:
      grammar: |
        S -> aSbT | c
        T -> cT | a
    also:
      - {grammar: "S -> aSR | c; R -> bCa; C -> Cc | ε"}
    accepts: [c, acba, aacbcaba]
    rejects: ["", acb, aba]

  - id: fix-outer-blocks
    type: pda
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      This pushdown automaton should accept just $\{a^n b^m c^n : n, m \ge 1\}$. Fix it.
    given:
      pda:
        start: p
        accept: [f]
        stack: Z
        transitions:
          - p, a, ε -> p, A
          - p, b, ε -> q, ε
          - q, b, ε -> q, ε
          - q, c, A -> q, ε
          - q, ε, Z -> f, Z
    reference: {grammar: "S -> aSc | aBc; B -> bB | b"}
    also:
      - {set: a^n b^m c^n, where: n >= 1 and m >= 1}
    accepts: [abc, aabbbcc]
    rejects: [b, ac, abcb]

  - id: words-of-a-stack
    type: words
    points: 4
    count: 3
    prompt: Give three strings that this pushdown automaton accepts, and three that it rejects.
    given:
      pda:
        start: p
        accept: [f]
        stack: Z
        transitions:
          - p, b, ε -> p, XX
          - p, a, X -> q, ε
          - q, a, X -> q, ε
          - q, b, Z -> f, Z
    also:
      - {grammar: "S -> Tb; T -> bTaa | baa"}

samples:
  - {file: right.yaml, score: 48}
  - {file: flawed.yaml, score: 19.24}

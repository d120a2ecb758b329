# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Context-free grammars
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: more-bs-after
    type: grammar
    points: 4
    prompt: >-
      Give a grammar for $\{a^i b^j : 0 \le i < j\}$.
    reference: {grammar: S -> aSb | Sb | b}
    also:
      - {set: a^i b^j, where: i < j}
    accepts: [b, aabbb]
    rejects: ["", ab, bab]
    mistakes:
      - language: {grammar: S -> aSb | Sb | ε}
        message: There must be at least one b that no a is matched with.

  - id: two-for-one
    type: grammar
    points: 4
    prompt: >-
      Give a grammar for $\{a^n b^{2n} : n \ge 1\}$.
    reference: {grammar: S -> aSbb | abb}
    also:
      - {set: a^n b^(2n), where: n >= 1}
    accepts: [abb, aabbbb]
    rejects: ["", aab, abbabb]
    mistakes:
      - language: {grammar: S -> aSbb | ε}
        message: Here n is at least 1, so the empty string is not in the language.

  - id: odd-palindromes
    type: grammar
    points: 4
    prompt: >-
      Give a grammar for the strings of odd length that read the same in both directions.
    reference: {grammar: S -> aSa | bSb | a | b}
    also:
      - {set: w x w^R, where: "|x| = 1"}
    accepts: [b, abbba]
    rejects: ["", abba, aab]

  - id: sum-in-the-middle
    type: grammar
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Give a grammar for $\{a^i b^j c^k : j = i + k\}$, where $i$ and $k$ may be 0.
    reference:
      grammar: |
        S -> LR
        L -> aLb | ε
        R -> bRc | ε
    also:
      - {set: a^i b^j c^k, where: j = i + k}
    accepts: ["", bc, abbbcc]
    rejects: [abc, bcab]
    mistakes:
      - language: {grammar: S -> aSb | bSc | ε}
        message: The two matchings stand side by side. Neither lies inside the other.

  - id: between-n-and-2n
    type: grammar
    points: 4
    max_rules: 3
    prompt: >-
      Give a grammar for $\{a^i b^j : 0 \le i \le j \le 2i\}$.
    reference: {grammar: S -> aSb | aSbb | ε}
    also:
      - {set: a^i b^j, where: i <= j <= 2i}
    accepts: ["", abb, aabbb]
    rejects: [b, aab, abbb]
    mistakes:
      - language: {grammar: "S -> X | Y; X -> aXb | ε; Y -> aYbb | ε"}
        message: Each a chooses for itself whether it has one b or two.

  - id: uneven-blocks
    type: grammar
    points: 4
    prompt: >-
      Give a grammar for $\{a^i b^j : i \ne j\}$. Either block may be empty.
    reference:
      grammar: |
        S -> aSb | A | B
        A -> aA | a
        B -> bB | b
    also:
      - {set: a^i b^j, where: i != j}
    accepts: [a, abb, aaab]
    rejects: ["", aabb, ba]
    mistakes:
      - language: {regex: "a*b*"}
        message: Once one block is longer, nothing may let the other catch up.

  - id: nested-brackets
    type: grammar
    points: 4
    alphabet: ["(", ")", "[", "]"]
    prompt: >-
      A string of round and square brackets is balanced if deleting `()` or `[]` again and again can
      leave the empty string. Give a grammar for the balanced strings.
    reference: {grammar: "S -> (S)S | [S]S | ε"}
    also:
      - {grammar: "S -> SS | (S) | [S] | ε"}
    accepts: ["", "([])[]"]
    rejects: ["([)]", ")(", "(()"]
    mistakes:
      - language: {grammar: "S -> (S) | [S] | ε"}
        message: Balanced strings may also stand side by side.

  - id: prefix-sums
    type: grammar
    points: 4
    alphabet: [x, "+", "~"]
    prompt: >-
      In prefix notation an operator stands before its operands, so no brackets are needed. Give a
      grammar for the expressions made of the operand `x`, the operator `+` with two operands, and
      the operator `~` with one.
    reference: {grammar: "E -> +EE | ~E | x"}
    also:
      - {grammar: "E -> Nx | N+EE; N -> ~N | ε"}
    accepts: [x, "+x~x", "~++xxx"]
    rejects: ["", "x+x", "+x", "~xx"]

  - id: one-a-ahead
    type: grammar
    points: 4
    prompt: >-
      Give a grammar for the strings that have exactly one more a than they have b's, in any order.
    reference:
      grammar: |
        S -> EaE
        E -> aEbE | bEaE | ε
    also:
      - {set: w, where: "#a(w) = #b(w) + 1"}
    accepts: [a, baa, abbaa]
    rejects: ["", ab, aaab]

  - id: one-match-or-other
    type: grammar
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Give a grammar for $\{a^i b^j c^k : i = j \text{ or } i = k\}$. Any block may be empty.
    reference:
      grammar: |
        S -> XC | Y
        X -> aXb | ε
        C -> cC | ε
        Y -> aYc | B
        B -> bB | ε
    also:
      - {set: a^i b^j c^k, where: i = j or i = k}
    accepts: ["", bb, abcc, abbc]
    rejects: [a, bc, aabc]

  - id: fix-never-behind
    type: grammar
    points: 4
    prompt: >-
      This grammar should derive just the strings in which no prefix has more b's than a's. Fix it.
    given: {grammar: S -> aSb | aS | ε}
    reference: {grammar: S -> aSbS | aS | ε}
    also:
      - {grammar: "S -> D | DaS; D -> DD | aDb | ε"}
    accepts: ["", aab, abab]
    rejects: [b, abba]

  - id: sort-by-grammar
    type: words
    points: 4
    prompt: Which of these strings does the grammar derive?
    given:
      grammar: |
        S -> aSb | T
        T -> bTa | ε
    also:
      - {grammar: "S -> aSb | bTa | ε; T -> bTa | ε"}
    among: ["", ba, abab, baba, abba, aabb, abbaab, baab, aababb, ababab]

  - id: refute-equal-counts
    type: counterexample
    points: 4
    prompt: >-
      This grammar is meant to derive just the strings with as many a's as b's. Give a string that shows
      that it does not.
    given: {grammar: S -> aSb | bSa | abS | baS | Sab | Sba | ε}
    reference: {grammar: S -> aSbS | bSaS | ε}
    also:
      - {grammar: S -> SS | aSb | bSa | ε}

samples:
  - {file: right.yaml, score: 52}
  - {file: flawed.yaml, score: 22.04}

# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Turing machines that decide
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: tape-third-last
    type: turing
    points: 4
    max_states: 5
    prompt: >-
      Build a Turing machine for the strings whose third symbol from the end is a. A DFA needs eight
      states for this, but your head can turn back.
    reference: {at: {position: -3, is: a}}
    also:
      - turing:
          start: scan
          accept: [yes]
          transitions:
            scan: {"a,b → R": scan, "_ → L": last}
            last: {"a,b → L": second}
            second: {"a,b → L": third}
            third: {"a → S": yes}
    accepts: [abb, baaba]
    rejects: ["", aa, abab]
    mistakes:
      - language: {at: {position: -2, is: a}}
        message: The step back from the blank only gets the head to the last symbol.

  - id: tape-two-blocks
    type: turing
    points: 4
    prompt: >-
      Build a Turing machine that decides $\{a^n b^n : n \ge 0\}$.
    reference: {grammar: S -> aSb | ε}
    also:
      - turing:
          start: first
          accept: [yes]
          transitions:
            first: {"_ → S": yes, "a → _, R": right}
            right: {"a,b → R": right, "_ → L": last}
            last: {"b → _, L": left}
            left: {"a,b → L": left, "_ → R": first}
    accepts: ["", aabb]
    rejects: [aab, ba, abab]

  - id: tape-palindromes
    type: turing
    points: 4
    prompt: Build a Turing machine that decides whether a string reads the same in both directions.
    reference: {grammar: S -> aSa | bSb | a | b | ε}
    also:
      - turing:
          start: first
          accept: [yes]
          transitions:
            first: {"_ → S": yes, "a → _, R": has_a, "b → _, R": has_b}
            has_a: {"a,b → R": has_a, "_ → L": want_a}
            has_b: {"a,b → R": has_b, "_ → L": want_b}
            want_a: {"a → _, L": back, "_ → S": yes}
            want_b: {"b → _, L": back, "_ → S": yes}
            back: {"a,b → L": back, "_ → R": first}
    accepts: ["", b, abba, ababa]
    rejects: [ab, abaa]
    mistakes:
      - language: {grammar: S -> aSa | bSb | ε}
        message: In a string of odd length, the middle symbol has no partner.

  - id: tape-equal-counts
    type: turing
    points: 4
    prompt: >-
      Build a Turing machine that decides whether a string has as many a's as b's, in any order.
    reference: {set: w, where: "#a(w) = #b(w)"}
    also:
      - turing:
          start: pick
          accept: [yes]
          transitions:
            pick: {"X → R": pick, "_ → S": yes, "a → X, R": find_b, "b → X, R": find_a}
            find_b: {"a,X → R": find_b, "b → X, L": back}
            find_a: {"b,X → R": find_a, "a → X, L": back}
            back: {"a,b,X → L": back, "_ → R": pick}
    accepts: ["", ba, abbbaa]
    rejects: [a, bab]

  - id: tape-brackets
    type: turing
    points: 4
    alphabet: ["(", ")"]
    prompt: >-
      Build a Turing machine that decides whether a string of brackets is balanced: it has as many `(` as
      `)`, and no prefix has more `)` than `(`.
    reference: {grammar: S -> (S)S | ε}
    also:
      - turing:
          start: scan
          accept: [yes]
          transitions:
            scan: {"(,X → R": scan, ") → X, L": match, "_ → L": check}
            match: {"X → L": match, "( → X, R": scan}
            check: {"X → L": check, "_ → S": yes}
    accepts: ["", "(())()"]
    rejects: ["(", ")(", "())("]

  - id: tape-three-blocks
    type: turing
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Build a Turing machine that decides $\{a^n b^n c^n : n \ge 1\}$.
    reference: {set: a^n b^n c^n, where: n >= 1}
    also:
      - turing:
          start: next
          accept: [yes]
          transitions:
            next: {"a → X, R": find_b, "Y → R": rest}
            find_b: {"a,Y → R": find_b, "b → Y, R": find_c}
            find_c: {"b,Z → R": find_c, "c → Z, L": back}
            back: {"a,b,Y,Z → L": back, "X → R": next}
            rest: {"Y,Z → R": rest, "_ → S": yes}
    accepts: [abc, aabbcc]
    rejects: ["", aabbc, abcabc]

  - id: tape-marked-copy
    type: turing
    points: 4
    alphabet: [a, b, "#"]
    prompt: >-
      Build a Turing machine that decides $\{w \# w : w \in \{a,b\}^*\}$.
    reference: {set: "w # w", where: "w ∈ {a,b}*"}
    also:
      - turing:
          start: next
          accept: [yes]
          transitions:
            next: {"a → _, R": has_a, "b → _, R": has_b, "# → R": rest}
            has_a: {"a,b → R": has_a, "# → R": want_a}
            has_b: {"a,b → R": has_b, "# → R": want_b}
            want_a: {"X → R": want_a, "a → X, L": back}
            want_b: {"X → R": want_b, "b → X, L": back}
            back: {"a,b,X,# → L": back, "_ → R": next}
            rest: {"X → R": rest, "_ → S": yes}
    accepts: ["#", "abb#abb"]
    rejects: [abab, "ab#ba", "a#ab"]

  - id: tape-powers-of-two
    type: turing
    points: 4
    alphabet: [a]
    prompt: >-
      Build a Turing machine that decides whether the number of a's is a power of two: 1, 2, 4, 8 and so
      on.
    reference: {set: a^(2^n)}
    also:
      - turing:
          start: first
          accept: [yes]
          transitions:
            first: {"a → _, R": one}
            one: {"X → R": one, "_ → S": yes, "a → X, R": even}
            even: {"X → R": even, "a → R": odd, "_ → L": back}
            odd: {"X → R": odd, "a → X, R": even}
            back: {"a,X → L": back, "_ → R": one}
    accepts: [a, aaaa]
    rejects: ["", aaa, aaaaaa]

  - id: tape-products
    type: turing
    points: 6
    alphabet: [a, b, c]
    prompt: >-
      Build a Turing machine that decides $\{a^i b^j c^k : i, j \ge 1 \text{ and } k = i \cdot j\}$.
    reference: {set: a^i b^j c^(i j), where: i >= 1 and j >= 1}
    also:
      - turing:
          start: next
          accept: [yes]
          transitions:
            next: {"a → _, R": to_b, "b → R": rest}
            to_b: {"a → R": to_b, "b → B, R": find_c}
            find_c: {"b,Z → R": find_c, "c → Z, L": return}
            return: {"b,Z → L": return, "B → R": again}
            again: {"b → B, R": find_c, "Z → L": reset}
            reset: {"B → b, L": reset, "a → L": reset, "_ → R": next}
            rest: {"b → R": rest, "Z → R": tail}
            tail: {"Z → R": tail, "_ → S": yes}
    accepts: [abc, aabbbcccccc]
    rejects: [ab, aabbcc, abbccc]

  - id: fix-longer-first-block
    type: turing
    points: 4
    prompt: >-
      This Turing machine should decide $\{a^i b^j : i > j \ge 0\}$. It accepts some strings that it
      should not, and misses others. Fix it.
    given:
      turing:
        start: first
        accept: [yes]
        transitions:
          - first, a -> right, _, R
          - first, _ -> yes, _, S
          - right, a -> right, a, R
          - right, b -> right, b, R
          - right, _ -> last, _, L
          - last, b -> left, _, L
          - last, _ -> yes, _, S
          - left, a -> left, a, L
          - left, b -> left, b, L
          - left, _ -> first, _, R
    reference: {set: a^i b^j, where: i > j}
    also:
      - turing:
          start: first
          accept: [yes]
          transitions:
            first: {"a → _, R": right}
            right: {"a,b → R": right, "_ → L": last}
            last: {"b → _, L": left, "a → L": only_a, "_ → S": yes}
            left: {"a,b → L": left, "_ → R": first}
            only_a: {"a → L": only_a, "_ → S": yes}
    accepts: [a, aab, aaaab]
    rejects: ["", ab, aba]

samples:
  - {file: right.yaml, score: 42}
  - {file: flawed.yaml, score: 23.32}

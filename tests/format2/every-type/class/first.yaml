answers:
  dfa: {start: x, accept: [y], transitions: {x: {a: y, b: x}, y: {a: y, b: x}}}
  nfa: {start: x, accept: [y], transitions: {x: {a: x, b: y}}}
  regex: b*a+b(a|b)*
  language: ((a|b)(a|b))*
  subset:
    start: "{p}"
    accept: ["{p,q}"]
    transitions:
      "{p}": {a: "{p,q}", b: "{p}"}
      "{p,q}": {a: "{p,q}", b: "{p}"}
  run: {run: ["{p}", "{p,q}", "{p}", "{p,q}"]}
  classes: {representatives: [b, a]}
  manual: {text: "It would treat a and b alike, but only a is in the language."}
  choice: {choice: [a, c]}
  counterexample: {word: bb}
  lexer:
    rules:
      - {token: AB, regex: ab}
      - {token: NAME, regex: (b|a)(b|a)*}
  nonregular: {fooling_set: a^n, suffix: b^i}
  regular-or-not: {word: a^p b a^p, pump: 2}
  closure:
    for: r in Q; x in Σ
    start: s
    accept: r if δ(r, a) in F
    transitions:
      - r, x -> δ(r, x)
  grammar: |
    S -> T | ε
    T -> aTb | ab
  cnf:
    grammar: |
      S -> AT | AB
      R -> AT | AB
      T -> RB
      A -> a
      B -> b
  pda:
    start: up
    accept: [done]
    stack: $
    transitions:
      up: {"a, ε → X": up, "b, X → ε": down}
      down: {"b, X → ε": down, "ε, $ → ε": done}
  derivation: {derivation: S => aSbS => aaSbSbS => aabSbS => aabbS => aabb}
  ambiguity:
    derivations:
      - S => aS => aSa => aba
      - S => Sa => aSa => aba
  cyk:
    cyk:
      - [A, B, B]
      - [S, ∅]
      - [S]
  not-context-free: {word: a^p b^p a^p, pump: [0, 2]}
  turing:
    start: none
    accept: [found]
    transitions:
      - none, b -> none, b, R
      - none, a -> one, a, R
      - one, b -> none, b, R
      - one, a -> found, a, R
  computes:
    start: go
    accept: [halt]
    transitions:
      go: {"a → b, R": go, "b → a, R": go, "_ → _, L": halt}
  words: {accepts: [ab], rejects: [aa]}
  configurations: {run: [s aab, X s ab, XX s b, XXb yes _]}
  mealy:
    start: e
    transitions:
      e: {a/1: o, b/0: e}
      o: {a/0: e, b/1: o}
  moore:
    start: zero
    outputs: {zero: 0, one: 1}
    transitions:
      zero: {a: one, b: zero}
      one: {a: one, b: zero}

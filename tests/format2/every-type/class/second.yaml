answers:
  manual: {text: One state is not enough.}
  choice: {choice: a}
  grammar: S -> aSb | ab
  cnf: S -> aSb | ab
  pda:
    start: up
    accept: [done]
    stack: $
    transitions:
      up: {"a, ε → X": up, "b, X → ε": down}
      down: {"b, X → X": down, "ε, $ → ε": done}
  derivation: {derivation: S => aSbS => aSb => aaSbSb => aabSb => aabb}
  ambiguity:
    derivations:
      - S => aS => aSa => aba
      - S => aS => aSa => aba
  cyk:
    cyk:
      - [A, B, B]
      - [S, S]
      - [S]
  not-context-free: {word: a^p b^p a^p, pump: 1}
  turing:
    start: none
    accept: [found]
    transitions:
      - none, b -> none, b, R
      - none, a -> one, a, R
      - one, a -> found, a, R
  computes:
    start: go
    accept: [halt]
    transitions:
      go: {"a → b, R": go, "b → b, R": go, "_ → _, L": halt}
  words: {accepts: [ab], rejects: [b]}
  configurations: {run: [s aab, X s ab, XX s b, XXX yes _]}
  mealy:
    start: e
    transitions:
      e: {a/1: o, b/0: e}
      o: {a/0: e, b/0: o}
  moore: {start: zero, outputs: {zero: 0}}

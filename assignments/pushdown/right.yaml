answers:
  stack-one-extra:
    start: push
    accept: [done]
    stack: Z
    transitions:
      - push, a, ε -> push, A
      - push, b, ε -> pop, ε
      - pop, b, A -> pop, ε
      - pop, ε, Z -> done, Z
  stack-at-most:
    start: up
    accept: down
    transitions:
      up: {"a, ε → X": up, "ε, ε → ε": down}
      down: {"b, X → ε": down}
  stack-brackets:
    start: q
    stack: S
    transitions:
      - q, (, S -> q, SRS
      - q, ), R -> q, ε
      - q, ε, S -> q, ε
  stack-half:
    start: s
    accept: [f]
    transitions:
      - s, ε, ε -> p, $
      - p, a, ε -> p, a
      - p, b, a -> q, ε
      - q, ε, a -> r, ε
      - r, b, a -> q, ε
      - r, ε, $ -> f, ε
  stack-marked-mirror:
    start: begin
    accept: [end]
    transitions:
      begin: {"ε, ε → $": store}
      store: {"a, ε → a; b, ε → b": store, "c, ε → ε": match}
      match: {"a, a → ε; b, b → ε": match, "ε, $ → ε": end}
  stack-middle-a:
    start: before
    accept: [end]
    stack: Z
    transitions:
      - before, a, ε -> before, X
      - before, b, ε -> before, X
      - before, a, ε -> after, ε
      - after, a, X -> after, ε
      - after, b, X -> after, ε
      - after, ε, Z -> end, ε
  stack-sum:
    start: A
    stack: Z
    transitions:
      - A, a, λ -> A, X
      - A, λ, λ -> B, λ
      - B, b, λ -> B, X
      - B, λ, λ -> C, λ
      - C, c, X -> C, λ
      - C, λ, Z -> C, λ
  stack-majority:
    start: level
    accept: [ahead]
    stack: Z
    transitions:
      - level, b, ε -> level, B
      - level, a, B -> level, ε
      - level, a, Z -> ahead, Z
      - ahead, a, ε -> ahead, A
      - ahead, b, A -> ahead, ε
      - ahead, b, Z -> level, Z
  stack-either:
    start: s
    accept: [f]
    transitions:
      - s, ε, ε -> once, $
      - s, ε, ε -> twice, $
      - once, a, ε -> once, A
      - twice, a, ε -> twice, AA
      - once, ε, ε -> down, ε
      - twice, ε, ε -> down, ε
      - down, b, A -> down, ε
      - down, ε, $ -> f, ε
  moves-from-rules:
    start: s
    accept: [f]
    transitions:
      - s, ε, ε -> q, S$
      - q, a, S -> q, SBT
      - q, c, S -> q, ε
      - q, b, B -> q, ε
      - q, c, T -> q, T
      - q, a, T -> q, ε
      - q, ε, $ -> f, ε
  fix-outer-blocks:
    start: p
    accept: [f]
    stack: Z
    transitions:
      - p, a, ε -> p, A
      - p, b, ε -> q, ε
      - q, b, ε -> q, ε
      - q, c, A -> r, ε
      - r, c, A -> r, ε
      - r, ε, Z -> f, Z
  words-of-a-stack:
    accepts: [bbbaaaaaab, baab, bbaaaab]
    rejects: [b, bab, baa]

answers:
  stack-one-extra:  # It never looks for the bottom of the stack.
    start: push
    accept: [pop]
    transitions:
      - push, a, ε -> push, A
      - push, b, ε -> pop, ε
      - pop, b, A -> pop, ε
  stack-at-most:  # An a may follow a b.
    start: p
    accept: [p]
    transitions:
      - p, a, ε -> p, A
      - p, b, A -> p, ε
  stack-brackets:  # Nothing removes the bottom mark.
    start: p
    stack: Z
    transitions:
      - p, (, Z -> p, XZ
      - p, (, X -> p, XX
      - p, ), X -> p, ε
  stack-half:  # Each a pushes two symbols, so the b's are doubled.
    start: p
    accept: [f]
    stack: Z
    transitions:
      - p, a, ε -> p, AA
      - p, b, A -> q, ε
      - q, b, A -> q, ε
      - q, ε, Z -> f, Z
  stack-marked-mirror:  # It counts the symbols, but does not compare them.
    start: p
    accept: [f]
    stack: Z
    transitions:
      - p, a, ε -> p, X
      - p, b, ε -> p, X
      - p, c, ε -> q, ε
      - q, a, X -> q, ε
      - q, b, X -> q, ε
      - q, ε, Z -> f, Z
  stack-middle-a:  # It takes the first a for the middle, where it has to guess.
    start: before
    accept: [end]
    stack: Z
    transitions:
      - before, b, ε -> before, X
      - before, a, ε -> after, ε
      - after, a, X -> after, ε
      - after, b, X -> after, ε
      - after, ε, Z -> end, ε
  stack-sum:  # The a's and b's may come in any order.
    start: p
    stack: Z
    transitions:
      - p, a, ε -> p, X
      - p, b, ε -> p, X
      - p, ε, ε -> q, ε
      - q, c, X -> q, ε
      - q, ε, Z -> q, ε
  stack-majority:  # It is stuck as soon as the b's lead.
    start: p
    accept: [f]
    stack: Z
    transitions:
      - p, a, Z -> p, AZ
      - p, a, A -> p, AA
      - p, b, A -> p, ε
      - p, ε, A -> f, A
  stack-either:  # It chooses again at each a.
    start: up
    accept: [f]
    stack: Z
    transitions:
      - up, a, ε -> up, A
      - up, a, ε -> up, AA
      - up, ε, ε -> down, ε
      - down, b, A -> down, ε
      - down, ε, Z -> f, ε
  moves-from-rules:  # One right side is pushed in the wrong order.
    start: s
    accept: [f]
    transitions:
      - s, ε, ε -> q, S$
      - q, ε, S -> q, TbSa
      - q, ε, S -> q, c
      - q, ε, T -> q, cT
      - q, ε, T -> q, a
      - q, a, a -> q, ε
      - q, b, b -> q, ε
      - q, c, c -> q, ε
      - q, ε, $ -> f, ε
  fix-outer-blocks:  # An a is now needed, but a b may still follow a c.
    start: p
    accept: [f]
    stack: Z
    transitions:
      - p, a, ε -> p, A
      - p, b, A -> q, A
      - q, b, ε -> q, ε
      - q, c, A -> q, ε
      - q, ε, Z -> f, Z
  words-of-a-stack:  # The machine needs an a before its last b.
    accepts: [b, baab, bbaaaab]
    rejects: [a, bab, baa]

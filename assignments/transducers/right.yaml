answers:
  spot-the-pattern:  # It has a spare state for a match that has just ended.
    start: A
    transitions:
      A: {0/0: A, 1/0: B}
      B: {0/0: C, 1/0: B}
      C: {0/0: A, 1/0: D}
      D: {0/0: C, 1/1: E}
      E: {0/0: C, 1/0: B}
  lift-display:
    table: |
      state  d   u   output
      ->f1   f1  f2  1
        f2   f1  f3  2
        f3   f2  f4  3
        f4   f3  f4  4
  tidy-the-dashes:
    start: p
    transitions:
      - p, a -> q, a
      - p, b -> q, b
      - p, - -> p, ε
      - q, a -> q, a
      - q, b -> q, b
      - q, - -> r, ε
      - r, a -> q, -a
      - r, b -> q, -b
      - r, - -> r, ε
  times-three:
    table: |
      carry    0       1
      ->zero   zero/0  one/1
        one    zero/1  two/0
        two    one/0   two/1
  larger-so-far:  # It reads one bit at a time.
    start: E
    transitions:
      E: {0/ε: E0, 1/ε: E1}
      L: {0/ε: L0, 1/ε: L1}
      G: {0/ε: G0, 1/ε: G1}
      E0: {0/E: E, 1/L: L}
      E1: {0/G: G, 1/E: E}
      L0: {0/L: L, 1/L: L}
      L1: {0/G: G, 1/L: L}
      G0: {0/G: G, 1/L: L}
      G1: {0/G: G, 1/G: G}
  outputs-into-states:
    start: p
    outputs: {p: 1, q0: 0, q1: 1, r: 1, s0: 0, s1: 1}
    transitions:
      p: {a: q0, b: r}
      q0: {a: q1, b: s0}
      q1: {a: q1, b: s0}
      r: {a: p, b: s1}
      s0: {a: q0, b: p}
      s1: {a: q0, b: p}
  merge-the-states:
    start: ACF
    transitions:
      ACF: {0/0: BE, 1/0: ACF}
      BE: {0/0: D, 1/1: ACF}
      D: {0/1: G, 1/0: BE}
      G: {0/0: G, 1/0: D}
  steady-the-switch:
    start: a/0
    transitions:
      a/0: {0: a, 1: b}
      b/0: {0: a, 1: c}
      c/0: {0: a, 1: d}
      d/1: {0: e, 1: d}
      e/1: {0: f, 1: d}
      f/1: {0: a, 1: d}

answers:
  spot-the-pattern:  # It starts afresh after a match.
    start: A
    transitions:
      A: {0/0: A, 1/0: B}
      B: {0/0: C, 1/0: B}
      C: {0/0: A, 1/0: D}
      D: {0/0: C, 1/1: A}
  lift-display:  # The top floor has no transition for going up.
    table: |
      state  d   u   output
      ->f1   f1  f2  1
        f2   f1  f3  2
        f3   f2  f4  3
        f4   f3  -   4
  tidy-the-dashes:  # It outputs a dash before it knows that a letter follows.
    start: p
    transitions:
      p: {a/a: q, b/b: q, -/ε: p}
      q: {a/a: q, b/b: q, -/-: p}
  times-three:  # It is right, but remembers the last bit and the carry apart.
    start: n0
    transitions:
      n0: {0/0: n0, 1/1: n1}
      n1: {0/1: n0, 1/0: c1}
      c0: {0/1: n0, 1/0: c1}
      c1: {0/0: c0, 1/1: c1}
  larger-so-far:  # The first difference decides.
    start: E
    transitions:
      E: {"00,11/E": E, 01/L: L, 10/G: G}
      L: {"00,01,10,11/L": L}
      G: {"00,01,10,11/G": G}
  outputs-into-states:  # The state s is not split.
    start: p
    outputs: {p: 1, q0: 0, q1: 1, r: 1, s: 0}
    transitions:
      p: {a: q0, b: r}
      q0: {a: q1, b: s}
      q1: {a: q1, b: s}
      r: {a: p, b: s}
      s: {a: q0, b: p}
  merge-the-states:  # It stops after the first round, and so merges G with A.
    start: ACFG
    transitions:
      ACFG: {0/0: BE, 1/0: ACFG}
      BE: {0/0: D, 1/1: ACFG}
      D: {0/1: ACFG, 1/0: BE}
  steady-the-switch:  # Two bits are enough to switch it off.
    start: a
    outputs: {a: 0, b: 0, c: 0, d: 1, e: 1}
    transitions:
      a: {0: a, 1: b}
      b: {0: a, 1: c}
      c: {0: a, 1: d}
      d: {0: e, 1: d}
      e: {0: a, 1: d}

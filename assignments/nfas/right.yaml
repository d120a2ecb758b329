answers:
  guess-the-end:
    start: p
    accept: [s]
    transitions:
      p: {a: p, b: [p, q]}
      q: {b: r}
      r: {a: s}
  guess-the-block:
    start: p
    accept: [s]
    transitions:
      p: {a: p, b: [p, q]}
      q: {a: r}
      r: {a: s}
      s: {a: s, b: s}
  trace-an-nfa:
    accepts: [ab, baba]
    rejects: [abb, b]
  one-apart:
    start: p
    accept: [s]
    transitions:
      p: {a: [p, q], b: p}
      q: {a: r, b: r}
      r: {a: s}
      s: {a: s, b: s}
  twos-or-threes:
    start: p
    accept: [p, q, s]
    transitions:
      p: {ε: [q, s]}
      q: {a: r}
      r: {a: q}
      s: {a: t}
      t: {a: u}
      u: {a: s}
  a-near-end:
    start: p
    accept: [q, r, s]
    transitions:
      p: {a: [p, q], b: p}
      q: {a: r, b: r}
      r: {a: s, b: s}
  ab-or-aba:
    start: p
    accept: [p]
    transitions:
      p: {a: q}
      q: {b: [p, r]}
      r: {a: p}
  skip-chain:
    start: q0
    accept: [q0, q1, q2]
    transitions:
      q0: {a: q1, b: q1}
      q1: {a: q2, b: q1}
      q2: {a: q3, b: q3}
      q3: {a: q3, b: q3}
  trace-empty-moves:
    accepts: [a, aba]
    rejects: [b, ab]
  last-seen-before:
    start: p
    accept: [t]
    transitions:
      p: {a: [p, q], b: [p, r], c: [p, s]}
      q: {a: [q, t], b: q, c: q}
      r: {a: r, b: [r, t], c: r}
      s: {a: s, b: s, c: [s, t]}
  empty-cycle:
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q2}

answers:
  guess-the-end:  # The start state must be able to wait on b too.
    start: p
    accept: [s]
    transitions:
      p: {a: p, b: q}
      q: {b: r}
      r: {a: s}
  guess-the-block:  # The string may go on after the block.
    start: p
    accept: [s]
    transitions:
      p: {a: p, b: [p, q]}
      q: {a: r}
      r: {a: s}
  trace-an-nfa:  # Follows only one of the choices.
    accepts: [ab, aba]
    rejects: [aab, b]
  one-apart:  # The symbol in between may be an a.
    start: p
    accept: [s]
    transitions:
      p: {a: [p, q], b: p}
      q: {b: r}
      r: {a: s}
      s: {a: s, b: s}
  twos-or-threes:  # Loops that share a state can be mixed.
    start: p
    accept: [p]
    transitions:
      p: {a: [q, r]}
      q: {a: p}
      r: {a: s}
      s: {a: p}
  a-near-end:  # The a may also be last, or last but one.
    start: p
    accept: [s]
    transitions:
      p: {a: [p, q], b: p}
      q: {a: r, b: r}
      r: {a: s, b: s}
  ab-or-aba:  # One ab may follow another directly.
    start: p
    accept: [p, r]
    transitions:
      p: {a: q}
      q: {b: r}
      r: {a: p}
  skip-chain:  # A state accepts if ε-transitions lead from it to an accepting state.
    start: p
    accept: [s]
    transitions:
      p: {a: q, b: q}
      q: {a: s, b: q}
  trace-empty-moves:  # Forgets the ε-transition after the last symbol.
    accepts: [ba, aba]
    rejects: [a, b]
  last-seen-before:  # The earlier occurrence need not be the first symbol.
    start: p
    accept: [t]
    transitions:
      p: {a: q, b: r, c: s}
      q: {a: [q, t], b: q, c: q}
      r: {a: r, b: [r, t], c: r}
      s: {a: s, b: s, c: [s, t]}
  empty-cycle:  # One ε-transition leads back to the start.
    start: q0
    accept: [q0, q3]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q3}
      q2: {a: q2, b: q2}
      q3: {a: q2, b: q1}

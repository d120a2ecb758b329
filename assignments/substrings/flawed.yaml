answers:
  starts-ba:  # This finds ba anywhere, not only at the start.
    start: q0
    accept: [q2]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q1}
      q2: {a: q2, b: q2}
  scattered-abc:  # The three symbols need not be neighbours.
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q0, c: q0}
      q1: {a: q1, b: q2, c: q0}
      q2: {a: q1, b: q0, c: q3}
      q3: {a: q3, b: q3, c: q3}
  third-is-a:  # The string may go on after its third symbol.
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q1}
      q1: {a: q2, b: q2}
      q2: {a: q3, b: q4}
      q3: {a: q4, b: q4}
      q4: {a: q4, b: q4}
  block-or-scattered:  # Overlooks the second condition.
    accepts: [baab, bab]
    rejects: [aa, b]
  second-both-ways:  # Forgets that the two positions may cross or coincide.
    accepts: [aaba, aab]
    rejects: [ba, bb]
  ends-aab:  # A third a in a row must not undo the progress made.
    start: p
    accept: [s]
    transitions:
      p: {a: q, b: p}
      q: {a: r, b: p}
      r: {a: p, b: s}
      s: {a: q, b: p}
  contains-abab:  # The a that spoils one attempt may begin the next.
    start: p
    accept: [t]
    transitions:
      p: {a: q, b: p}
      q: {a: q, b: r}
      r: {a: s, b: p}
      s: {a: p, b: t}
      t: {a: t, b: t}
  avoids-bab:  # Two b's may have a's between them, if there are at least two.
    start: q0
    accept: [q0, q1, q2]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q1}
      q2: {a: q2, b: q3}
      q3: {a: q3, b: q3}
  odd-places-b:  # The length may be odd.
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q1}
      q2: {a: q0, b: q0}
  ab-both-ends:  # The prefix and the suffix may be the same two symbols.
    start: q0
    accept: [q5]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q2, b: q3}
      q2: {a: q2, b: q2}
      q3: {a: q4, b: q3}
      q4: {a: q4, b: q5}
      q5: {a: q4, b: q3}
  last-two-differ:  # The last two symbols can differ in two ways.
    start: q0
    accept: [q2]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q1, b: q2}
      q2: {a: q1, b: q0}
  one-aa:  # Single a's may stand before and after the pair.
    start: q0
    accept: [q2]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q3}
      q2: {a: q3, b: q2}
      q3: {a: q3, b: q3}

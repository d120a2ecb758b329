answers:
  three-bs:  # A fourth b must lead to rejection.
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q1, b: q2}
      q2: {a: q2, b: q3}
      q3: {a: q3, b: q3}
  few-as:  # At most two includes none.
    start: q0
    accept: [q1, q2]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q1}
      q2: {a: q3, b: q2}
      q3: {a: q3, b: q3}
  length-2-mod-3:  # The start state stands for length 0, not 1.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q1}
      q1: {a: q2, b: q2}
      q2: {a: q0, b: q0}
  length-2-to-4:  # Both bounds are included.
    start: q0
    accept: [q2, q3]
    transitions:
      q0: {a: q1, b: q1}
      q1: {a: q2, b: q2}
      q2: {a: q3, b: q3}
      q3: {a: q4, b: q4}
      q4: {a: q4, b: q4}
  two-counts:  # Reads "at least" as "exactly".
    accepts: [abb, bab]
    rejects: [abbb, aa]
  even-ab-blocks:  # A's at the very end add no occurrence.
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q1, b: q2}
      q2: {a: q3, b: q2}
      q3: {a: q3, b: q0}
  odd-runs:  # Each run is counted by itself.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q0, b: q1}
  short-runs: "(a|ba|bba)*"  # The string may end in b.
  close-race:  # The string may end with one symbol ahead.
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q3, b: q0}
      q2: {a: q0, b: q3}
      q3: {a: q3, b: q3}
  same-mod-3:  # The b's change the difference too.
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q1}
      q2: {a: q0, b: q2}

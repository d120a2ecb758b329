answers:
  three-bs:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q1, b: q2}
      q2: {a: q2, b: q3}
      q3: {a: q3, b: q4}
      q4: {a: q4, b: q4}
  few-as:
    start: q0
    accept: [q0, q1, q2]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q1}
      q2: {a: q3, b: q2}
      q3: {a: q3, b: q3}
  length-2-mod-3:
    start: q0
    accept: [q2]
    transitions:
      q0: {a: q1, b: q1}
      q1: {a: q2, b: q2}
      q2: {a: q0, b: q0}
  length-2-to-4:
    start: q0
    accept: [q2, q3, q4]
    transitions:
      q0: {a: q1, b: q1}
      q1: {a: q2, b: q2}
      q2: {a: q3, b: q3}
      q3: {a: q4, b: q4}
      q4: {a: q5, b: q5}
      q5: {a: q5, b: q5}
  two-counts:
    accepts: [abb, abbb]
    rejects: [ab, aabb]
  even-ab-blocks:
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q1, b: q2}
      q2: {a: q3, b: q2}
      q3: {a: q3, b: q0}
  odd-runs:
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q0}
      q2: {a: q1, b: q3}
      q3: {a: q3, b: q3}
  short-runs: "(a|ba|bba)*b?b?"
  close-race:
    start: q0
    accept: [q0, q1, q2]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q3, b: q0}
      q2: {a: q0, b: q3}
      q3: {a: q3, b: q3}
  same-mod-3:
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q2, b: q0}
      q2: {a: q0, b: q1}

answers:
  starts-ba:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q1}
      q2: {a: q3, b: q1}
      q3: {a: q3, b: q3}
  scattered-abc:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q0, c: q0}
      q1: {a: q1, b: q2, c: q1}
      q2: {a: q2, b: q2, c: q3}
      q3: {a: q3, b: q3, c: q3}
  third-is-a:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q1}
      q1: {a: q2, b: q2}
      q2: {a: q3, b: q4}
      q3: {a: q3, b: q3}
      q4: {a: q4, b: q4}
  block-or-scattered:
    accepts: [baab, baaab]
    rejects: [bab, aa]
  second-both-ways:
    accepts: [ba, aaba]
    rejects: [aab, bb]
  ends-aab:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q3}
      q3: {a: q1, b: q0}
  contains-abab:
    start: q0
    accept: [q4]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q1, b: q2}
      q2: {a: q3, b: q0}
      q3: {a: q1, b: q4}
      q4: {a: q4, b: q4}
  avoids-bab:
    start: q0
    accept: [q0, q1, q2]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q1}
      q2: {a: q0, b: q3}
      q3: {a: q3, b: q3}
  odd-places-b:
    start: q0
    accept: [q0, q2]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q1}
      q2: {a: q0, b: q0}
  ab-both-ends:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q2, b: q3}
      q2: {a: q2, b: q2}
      q3: {a: q4, b: q5}
      q4: {a: q4, b: q3}
      q5: {a: q4, b: q5}
  last-two-differ:
    start: q0
    accept: [q3, q4]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q3}
      q2: {a: q4, b: q2}
      q3: {a: q4, b: q2}
      q4: {a: q1, b: q3}
  one-aa:
    start: q0
    accept: [q2, q4]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q0}
      q2: {a: q3, b: q4}
      q3: {a: q3, b: q3}
      q4: {a: q2, b: q4}

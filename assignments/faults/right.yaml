answers:
  fix-contains-aab:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q3}
      q3: {a: q3, b: q3}
  fix-even-bs:
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q1, b: q0}
  fix-one-b: "a*b?a*"
  refute-ends-aa:
    word: aaa
  refute-star:
    word: a
  fix-no-aaa:
    start: q0
    accept: [q0, q1, q2]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q0}
      q2: {a: q3, b: q0}
      q3: {a: q3, b: q3}
  fix-second-last:
    start: q0
    accept: [q2, q3]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q3}
      q2: {a: q0, b: q1}
      q3: {a: q2, b: q3}
  refute-by-3:
    word: "10101"
  refute-even-as:
    word: b
  refute-swap:
    word: bab
  refute-overlap:
    word: aba

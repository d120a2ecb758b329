answers:
  merge-parity:
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q0, b: q1}
  classes-contains-ba:
    representatives: ["", b, ba]
  classes-length:
    representatives: ["", a, aa, aaa]
  merge-unreachable:
    start: q0
    accept: [q2]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q0, b: q2}
      q2: {a: q0, b: q2}
  merge-cycle:
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1}
      q1: {a: q2}
      q2: {a: q0}
  classes-starts-ab:
    representatives: ["", a, ab, b]
  classes-ends-aba:
    representatives: ["", a, ab, aba]
  classes-two-as:
    representatives: ["", a, aa, aaa]
  classes-finite:
    representatives: ["", a, b, ab, aa]
  classes-by-4:
    representatives: ["0", "1", "10"]

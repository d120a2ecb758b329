answers:
  merge-parity:  # Accepting states may lead back to rejecting ones.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q1, b: q1}
  classes-contains-ba:  # Splits only into the language and its complement.
    representatives: ["", ba]
  classes-length:  # Lists the class of length 0 twice.
    representatives: [a, aa, aaa, aaaa, ""]
  merge-unreachable:  # A state one b from accepting differs from one that accepts.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q0, b: q1}
  merge-cycle:  # The rejecting states are not all equivalent.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1}
      q1: {a: q0}
  classes-starts-ab:  # Forgets the strings that nothing can save.
    representatives: ["", a, ab]
  classes-ends-aba:  # Takes b for progress.
    representatives: ["", a, b, ab, aba]
  classes-two-as:  # Forgets the strings with too many a's.
    representatives: ["", a, aa]
  classes-finite:  # Keeps the two strings of the language apart.
    representatives: ["", a, b, ab, ba, aa]
  classes-by-4:  # Keeps remainders 1 and 3 apart.
    representatives: ["0", "1", "10", "11"]

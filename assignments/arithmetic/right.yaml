answers:
  binary-even:
    start: q0
    accept: [q0]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q0, "1": q1}
  binary-by-4: "0?|(0|1)*00"
  power-of-2: "0*10*"
  binary-1-mod-3:
    start: q0
    accept: [q1]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q0}
      q2: {"0": q1, "1": q2}
  binary-over-4:
    start: q0
    accept: [q4]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q3}
      q2: {"0": q3, "1": q4}
      q3: {"0": q4, "1": q4}
      q4: {"0": q4, "1": q4}
  ternary-even:
    start: q0
    accept: [q0]
    transitions:
      q0: {"0": q0, "1": q1, "2": q0}
      q1: {"0": q1, "1": q0, "2": q1}
  low-bit-first:
    start: q0
    accept: [q3]
    transitions:
      q0: {"0": q1, "1": q2}
      q1: {"0": q2, "1": q3}
      q2: {"0": q2, "1": q2}
      q3: {"0": q3, "1": q3}
  ternary-by-4:
    accepts: ["11", "22"]
    rejects: ["1", "100"]
  binary-by-5:
    start: q0
    accept: [q0]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q3}
      q2: {"0": q4, "1": q0}
      q3: {"0": q1, "1": q2}
      q4: {"0": q3, "1": q4}
  binary-by-6:
    start: q0
    accept: [q0]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q3}
      q2: {"0": q1, "1": q2}
      q3: {"0": q0, "1": q1}

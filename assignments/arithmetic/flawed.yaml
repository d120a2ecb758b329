answers:
  binary-even:  # The empty string stands for 0, which is even.
    start: q0
    accept: [q1]
    transitions:
      q0: {"0": q1, "1": q0}
      q1: {"0": q1, "1": q0}
  binary-by-4: "(0|1)*00"  # Zero can be written with fewer than two digits.
  power-of-2: "10*"  # Leading zeros are allowed.
  binary-1-mod-3:  # The state for the wrong remainder accepts.
    start: q0
    accept: [q2]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q0}
      q2: {"0": q1, "1": q2}
  binary-over-4:  # Four itself is not greater than 4.
    start: q0
    accept: [q3]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q2}
      q2: {"0": q3, "1": q3}
      q3: {"0": q3, "1": q3}
  ternary-even:  # In base 3 the last digit does not settle the parity.
    start: q0
    accept: [q0]
    transitions:
      q0: {"0": q0, "1": q1, "2": q0}
      q1: {"0": q0, "1": q1, "2": q0}
  low-bit-first:  # The lowest bit comes first here.
    start: q0
    accept: [q2]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q1}
      q2: {"0": q0, "1": q1}
  ternary-by-4:  # Reads the digits in base 2.
    accepts: ["100", "0"]
    rejects: ["1", "2"]
  binary-by-5:  # This counts the 1's and ignores their place values.
    start: q0
    accept: [q0]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q1, "1": q2}
      q2: {"0": q2, "1": q3}
      q3: {"0": q3, "1": q4}
      q4: {"0": q4, "1": q0}
  binary-by-6:  # A multiple of 6 is also even.
    start: q0
    accept: [q0]
    transitions:
      q0: {"0": q0, "1": q1}
      q1: {"0": q2, "1": q0}
      q2: {"0": q1, "1": q2}

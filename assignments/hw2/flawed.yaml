answers:
  in-and-out:  # the empty string does not start with b
    accepts: ["", bab]
    rejects: [a, bb]
  fourth-last:  # guesses, as only an NFA may
    start: s
    accept: [d]
    transitions:
      s: {a: [s, a], b: s}
      a: {"a,b": b}
      b: {"a,b": c}
      c: {"a,b": d}
  sixteen-or-odd:  # forgets that 0 is divisible by 16
    start: new
    accept: [odd, z4]
    transitions:
      new: {0: z1, 1: odd}
      odd: {0: z1, 1: odd}
      z1: {0: z2, 1: odd}
      z2: {0: z3, 1: odd}
      z3: {0: z4, 1: odd}
      z4: {0: z4, 1: odd}
  multiple-of-3:  # counts the 1's instead
    start: r0
    accept: [r0]
    transitions:
      r0: {0: r0, 1: r1}
      r1: {0: r1, 1: r2}
      r2: {0: r2, 1: r0}
  no-bb:  # right, but not complete
    start: free
    accept: [free, after-b]
    transitions:
      free: {a: free, b: after-b}
      after-b: {a: free}
  even-a-odd-b:  # "or" for "and"
    start: ee
    accept: [ee, eo, oo]
    transitions:
      ee: {a: oe, b: eo}
      eo: {a: oo, b: ee}
      oe: {a: ee, b: oo}
      oo: {a: eo, b: oe}
  fix-ends-ba:  # only renames the states
    start: x
    accept: [z]
    transitions:
      x: {a: x, b: y}
      y: {a: z, b: y}
      z: {a: x, b: x}

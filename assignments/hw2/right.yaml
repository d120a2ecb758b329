answers:
  in-and-out:
    accepts: [baa, bababa]
    rejects: ["", aaa]
  fourth-last:  # each state is the last four symbols, padded with b's
    start: bbbb
    accept: [abbb, abba, abab, abaa, aabb, aaba, aaab, aaaa]
    transitions:
      bbbb: {a: bbba, b: bbbb}
      bbba: {a: bbaa, b: bbab}
      bbab: {a: baba, b: babb}
      bbaa: {a: baaa, b: baab}
      babb: {a: abba, b: abbb}
      baba: {a: abaa, b: abab}
      baab: {a: aaba, b: aabb}
      baaa: {a: aaaa, b: aaab}
      abbb: {a: bbba, b: bbbb}
      abba: {a: bbaa, b: bbab}
      abab: {a: baba, b: babb}
      abaa: {a: baaa, b: baab}
      aabb: {a: abba, b: abbb}
      aaba: {a: abaa, b: abab}
      aaab: {a: aaba, b: aabb}
      aaaa: {a: aaaa, b: aaab}
  sixteen-or-odd:
    start: new
    accept: [odd, z4]
    transitions:
      new: {0: z4, 1: odd}
      odd: {0: z1, 1: odd}
      z1: {0: z2, 1: odd}
      z2: {0: z3, 1: odd}
      z3: {0: z4, 1: odd}
      z4: {0: z4, 1: odd}
  multiple-of-3:
    start: r0
    accept: [r0]
    transitions:
      r0: {0: r0, 1: r1}
      r1: {0: r2, 1: r0}
      r2: {0: r1, 1: r2}
  no-bb:
    start: free
    accept: [free, after-b]
    transitions:
      free: {a: free, b: after-b}
      after-b: {a: free, b: trap}
      trap: {a: trap, b: trap}
  even-a-odd-b:
    start: ee
    accept: [eo]
    transitions:
      ee: {a: oe, b: eo}
      eo: {a: oo, b: ee}
      oe: {a: ee, b: oo}
      oo: {a: eo, b: oe}
  fix-ends-ba:
    start: p
    accept: [r]
    transitions:
      p: {a: p, b: q}
      q: {a: r, b: q}
      r: {a: p, b: q}

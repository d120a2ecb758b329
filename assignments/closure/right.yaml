answers:
  product-and:
    start: q0
    accept: [q4]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q0, b: q3}
      q2: {a: q0, b: q4}
      q3: {a: q1, b: q5}
      q4: {a: q5, b: q5}
      q5: {a: q4, b: q4}
  product-or:
    start: q0
    accept: [q1, q2]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q2}
      q2: {a: q2, b: q0}
  product-minus:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q3}
      q2: {a: q2, b: q2}
      q3: {a: q2, b: q3}
  complement-partial:
    start: q0
    accept: [q1, q2]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q2}
  reverse-a-dfa: "(a|b)*aba*"
  concat-two: "(a|b)((a|b)(a|b))*b(a|b)*"
  star-of-suffix: "((a|b)*bb)?"
  prefixes:
    start: q0
    accept: [q0, q1, q3]
    transitions:
      q0: {a: q1, b: q2, c: q2}
      q1: {a: q2, b: q3, c: q2}
      q2: {a: q2, b: q2, c: q2}
      q3: {a: q2, b: q2, c: q0}
  image:
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {"0": q1, "1": q2}
      q1: {"0": q1, "1": q0}
      q2: {"0": q2, "1": q2}
  product-xor:
    start: q0
    accept: [q3, q4]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q3}
      q2: {a: q4, b: q2}
      q3: {a: q1, b: q3}
      q4: {a: q4, b: q2}
  quotient: "(a|b)*ab(b(a|b)*)?"

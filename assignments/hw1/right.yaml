answers:
  even-a:
    start: even
    accept: [even]
    transitions:
      even: {a: odd, b: even}
      odd: {a: even, b: odd}
  contains-aba:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q1, b: q2}
      q2: {a: q3, b: q0}
      q3: {a: q3, b: q3}
  third-last:
    start: wait
    accept: [three]
    transitions:
      wait: {a: wait, b: [wait, one]}
      one: {a: two, b: two}
      two: {a: three, b: three}
  ends-ab: (b|a)*ab

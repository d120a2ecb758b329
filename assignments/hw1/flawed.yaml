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
      q1: {a: q0, b: q2}
      q2: {a: q3, b: q0}
      q3: {a: q3, b: q3}
  third-last:
    states: [wait, one, two, three]
    start: wait
    accept: [three]
    transitions:
      wait: {a: wait, b: [wait, one]}
      one: {a: two, b: tow}
      two: {a: three, b: three}
  ends-ab: (a|b)ab

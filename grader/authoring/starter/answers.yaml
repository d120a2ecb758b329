# A student's file, to try the assignment with. The second answer is wrong.
answers:
  even-a:
    start: even
    accept: [even]
    transitions:
      even: {a: odd, b: even}
      odd: {a: even, b: odd}
  ends-ab:
    regex: (a|b)ab

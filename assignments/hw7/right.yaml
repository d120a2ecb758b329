answers:
  complement: ε|(a|b)*b
  both:
    start: s
    accept: [odd]
    transitions:
      s: {a: odd}
      odd: {"a,b": even}
      even: {"a,b": odd}
  stamps:
    start: 0
    accept: [0, 3, 5, 6, 8]
    transitions:
      - [0, a, 1]
      - [1, a, 2]
      - [2, a, 3]
      - [3, a, 4]
      - [4, a, 5]
      - [5, a, 6]
      - [6, a, 7]
      - [7, a, 8]
      - [8, a, 8]
  shorter: (a*b)+
  star-of-union:
    word: ba
  from-jflap:
    start: p
    accept: [p, pr, pq]
    transitions:
      p: {a: q}
      q: {b: pr}
      pr: {a: pq}
      pq: {a: q, b: pr}

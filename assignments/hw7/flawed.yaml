answers:
  complement:  # swaps the accepting states of an NFA
    start: p
    accept: [p]
    transitions:
      p: {a: [p, q], b: p}
  both: a(a|b)*(a|b)(a|b)  # length three or more, odd or not
  stamps:  # only the multiples of three
    start: 0
    accept: [0]
    transitions:
      - [0, a, 1]
      - [1, a, 2]
      - [2, a, 0]
  shorter: (a*b*)*b  # right, but one character too long
  star-of-union:
    word: aa
  from-jflap:  # follows one choice only
    start: p
    accept: [p]
    transitions:
      p: {a: q}
      q: {b: p}

answers:
  minimize:  # stops one merge early
    start: A
    accept: [EF]
    transitions:
      A: {a: BD, b: C}
      C: {a: BD, b: A}
      BD: {a: BD, b: EF}
      EF: {a: EF, b: EF}
  four-words:  # merges the states after ab and ac
    start: 0
    accept: [2, 3]
    transitions:
      0: {a: 1}
      1: {b: 2, c: 2}
      2: {d: 3, f: 3}
  a-then-b:  # the language and its complement
    classes:
      - (b|ab)*
      - (a|b)*a | (a|b)*aa(a|b)*
  neighbours:  # forgets the strings outside the language
    classes:
      - ε
      - b?(ab)*a
      - a?(ba)*b
  second-last:  # b leaves no more to remember than the empty string
    representatives: ["", a, b, ab]
  bad-merge:
    word: abb

answers:
  minimize:
    start: AC
    accept: [EF]
    transitions:
      AC: {a: BD, b: AC}
      BD: {a: BD, b: EF}
      EF: {a: EF, b: EF}
  four-words:
    start: 0
    accept: [2, 4]
    transitions:
      0: {a: 1}
      1: {b: 2, c: 3}
      2: {d: 4, f: 4}
      3: {d: 4}
  a-then-b:
    classes:
      - (b|ab)*
      - (b|ab)*a
      - (a|b)*aa(a|b)*
  neighbours:
    classes:
      - ε
      - b?(ab)*a
      - a?(ba)*b
      - (a|b)*(aa|bb)(a|b)*
  second-last:
    representatives: ["", a, aa, ab]
  bad-merge:
    word: ab

answers:
  turnstile:
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {c: q1, p: q2}
      q1: {c: q1, p: q0}
      q2: {c: q2, p: q2}
  lex-comparisons:
    rules:
      - {token: LE, regex: "<="}
      - {token: LT, regex: "<"}
      - {token: ASSIGN, regex: "="}
      - {token: EQ, regex: "={2}"}
  lex-loops:
    rules:
      - {token: DO, regex: do}
      - {token: DONE, regex: "do(ne)?"}
      - {token: NAME, regex: "[a-z][a-z]*"}
  exact-fare:
    start: q0
    accept: [q4]
    transitions:
      q0: {"1": q1, "2": q2}
      q1: {"1": q2, "2": q3}
      q2: {"1": q3, "2": q4}
      q3: {"1": q4, "2": q5}
      q4: {"1": q5, "2": q5}
      q5: {"1": q5, "2": q5}
  lift:
    start: q0
    accept: [q0]
    transitions:
      q0: {d: q1, u: q2}
      q1: {d: q1, u: q1}
      q2: {d: q0, u: q3}
      q3: {d: q2, u: q1}
  clock: '([0-2][0-3]|[01][4-9]):[0-5]\d'
  lex-bases:
    rules:
      - {token: DEC, regex: '\d\d*'}
      - {token: BIN, regex: "0b(0|1)(0|1)*"}
  lex-octal:
    rules:
      - {token: BAD, regex: '0\d*[89]\d*'}
      - {token: OCT, regex: '0\d*'}
      - {token: DEC, regex: '\d+'}
  lex-cases:
    rules:
      - {token: VAR, regex: "[a-z][A-Za-z]*"}
      - {token: TYPE, regex: "[A-Z]+[a-z][A-Za-z]*"}
      - {token: CONST, regex: "[A-Z]+"}
  octet: '\d|[1-9]\d|1\d\d|2([0-4]\d|5[0-5])'
  lex-signs:
    rules:
      - {token: INT, regex: '-?\d+', when: operand}
      - {token: INT, regex: '\d+'}
      - {token: MINUS, regex: "-"}

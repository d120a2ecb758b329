answers:
  turnstile:  # A second coin does no harm.
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {c: q1, p: q2}
      q1: {c: q2, p: q0}
      q2: {c: q2, p: q2}
  lex-comparisons:  # Allows any number of equals signs.
    rules:
      - {token: ASSIGN, regex: "="}
      - {token: EQ, regex: "=+"}
      - {token: LT, regex: "<"}
      - {token: LE, regex: "<="}
  lex-loops:  # The general rule hides a keyword.
    rules:
      - {token: DO, regex: do}
      - {token: NAME, regex: "[a-z]+"}
      - {token: DONE, regex: done}
  exact-fare:  # The coins may come in any order.
    start: q0
    accept: [q5]
    transitions:
      q0: {"1": q1, "2": q2}
      q1: {"1": q3, "2": q4}
      q2: {"1": q4, "2": q5}
      q3: {"1": q6, "2": q5}
      q4: {"1": q4, "2": q4}
      q5: {"1": q4, "2": q4}
      q6: {"1": q5, "2": q4}
  lift:  # The lift may go up again from floor 1.
    start: q0
    accept: [q0]
    transitions:
      q0: {d: q1, u: q2}
      q1: {d: q1, u: q1}
      q2: {d: q0, u: q3}
      q3: {d: q4, u: q1}
      q4: {d: q0, u: q1}
  clock: "[0-2][0-3]:[0-5][0-9]"  # Hours such as 19 are missing.
  lex-bases:  # Takes the prefix alone for a number.
    rules:
      - {token: BIN, regex: "0b[01]*"}
      - {token: DEC, regex: "[0-9]+"}
  lex-octal:  # Forgets that 0 alone is octal.
    rules:
      - {token: OCT, regex: "0[0-7]+"}
      - {token: DEC, regex: "[1-9][0-9]*"}
      - {token: BAD, regex: "[0-9]+"}
  lex-cases:  # The wider rule comes first.
    rules:
      - {token: TYPE, regex: "[A-Z][A-Za-z]*"}
      - {token: CONST, regex: "[A-Z]+"}
      - {token: VAR, regex: "[a-z][A-Za-z]*"}
  octet: "[1-9]?[0-9]|[12][0-5][0-5]"  # The last digits are limited only near the top.
  lex-signs:  # Loses the precondition.
    rules:
      - {token: MINUS, regex: "-"}
      - {token: INT, regex: "-?[0-9]+"}

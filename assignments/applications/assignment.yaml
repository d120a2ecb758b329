# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Applications and lexers
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: turnstile
    type: dfa
    points: 4
    alphabet: [c, p]
    prompt: >-
      A turnstile starts locked. A coin (c) leaves it unlocked, and a push (p) leaves it locked.
      Accept the histories with no push while locked, the empty one included.
    reference: {not: {any_of: [{starts_with: p}, {contains: pp}]}}
    also:
      - {regex: "(c|cp)*"}
    accepts: ["", ccpc]
    rejects: [p, cpp]
    mistakes:
      - language: {regex: "(cp)*c?"}
        message: A second coin does no harm.

  - id: lex-comparisons
    type: lexer
    points: 4
    alphabet: ascii
    prompt: ASSIGN is `=`, EQ is `==`, LT is `<` and LE is `<=`.
    reference:
      rules:
        - {token: ASSIGN, regex: "="}
        - {token: EQ, regex: "=="}
        - {token: LT, regex: "<"}
        - {token: LE, regex: "<="}
    also:
      - rules:
          - {token: LE, regex: "<="}
          - {token: LT, regex: "<"}
          - {token: ASSIGN, regex: "="}
          - {token: EQ, regex: "={2}"}
    accepts: ["==", "<="]
    rejects: ["", "=<"]

  - id: lex-loops
    type: lexer
    points: 4
    alphabet: ascii
    prompt: >-
      DO is the string do, and DONE is the string done. Any other string of one or more letters from a
      to z is NAME.
    reference:
      rules:
        - {token: DO, regex: do}
        - {token: DONE, regex: done}
        - {token: NAME, regex: "[a-z]+"}
    also:
      - rules:
          - {token: DO, regex: do}
          - {token: DONE, regex: "do(ne)?"}
          - {token: NAME, regex: "[a-z][a-z]*"}
    accepts: [do, don]
    rejects: ["", do1]

  - id: exact-fare
    type: dfa
    points: 6
    alphabet: ["1", "2"]
    prompt: Each symbol is a coin of that value. The coins add up to exactly 4.
    reference: {words: ["1111", "112", "121", "211", "22"]}
    also:
      - start: p
        accept: [t]
        transitions:
          p: {"1": q, "2": r}
          q: {"1": r, "2": s}
          r: {"1": s, "2": t}
          s: {"1": t}
    accepts: ["22", "121"]
    rejects: ["", "122"]
    mistakes:
      - language: {regex: "1111|112|22"}
        message: The coins may come in any order.

  - id: lift
    type: dfa
    points: 6
    alphabet: [d, u]
    prompt: >-
      A lift starts on floor 0 of floors 0 to 2; u takes it up one and d down one. Accept the
      trips, the empty one included, that stay on these floors and end on floor 0.
    reference: {regex: "(u(ud)*d)*"}
    also:
      - start: p
        accept: [p]
        transitions:
          p: {u: q}
          q: {d: p, u: r}
          r: {d: q}
    accepts: ["", uududd]
    rejects: [du, uuuddd]
    mistakes:
      - language: {regex: "(ud|uudd)*"}
        message: The lift may go up again from floor 1.

  - id: clock
    type: regex
    points: 6
    alphabet: ascii
    prompt: The string is a time from 00:00 to 23:59, with two digits on each side of the colon.
    reference: {regex: "([01][0-9]|2[0-3]):[0-5][0-9]"}
    also:
      - {regex: '([0-2][0-3]|[01][4-9]):[0-5]\d'}
    accepts: ["00:00", "19:59"]
    rejects: ["24:00", "9:30"]
    mistakes:
      - language: {regex: "[0-2][0-3]:[0-5][0-9]"}
        message: Hours such as 19 are missing.

  - id: lex-bases
    type: lexer
    points: 6
    alphabet: ascii
    prompt: >-
      BIN is 0b followed by one or more binary digits. DEC is one or more decimal digits, leading
      zeros allowed.
    reference:
      rules:
        - {token: BIN, regex: "0b[01]+"}
        - {token: DEC, regex: "[0-9]+"}
    also:
      - rules:
          - {token: DEC, regex: '\d\d*'}
          - {token: BIN, regex: "0b(0|1)(0|1)*"}
    accepts: ["0b10", "007"]
    rejects: ["0b", "0b2"]

  - id: lex-octal
    type: lexer
    points: 6
    alphabet: ascii
    prompt: >-
      OCT is 0 followed by zero or more digits from 0 to 7. DEC is a string of decimal digits that
      starts with 1 to 9. Any other string of one or more decimal digits is BAD.
    reference:
      rules:
        - {token: OCT, regex: "0[0-7]*"}
        - {token: DEC, regex: "[1-9][0-9]*"}
        - {token: BAD, regex: "[0-9]+"}
    also:
      - rules:
          - {token: BAD, regex: '0\d*[89]\d*'}
          - {token: OCT, regex: '0\d*'}
          - {token: DEC, regex: '\d+'}
    accepts: ["0", "089"]
    rejects: ["", "1a"]

  - id: lex-cases
    type: lexer
    points: 6
    alphabet: ascii
    prompt: >-
      Every token is one or more letters from A to Z, in either case. CONST has only capitals.
      TYPE starts with a capital and has a small letter. VAR starts with a small letter.
    reference:
      rules:
        - {token: CONST, regex: "[A-Z]+"}
        - {token: TYPE, regex: "[A-Z][A-Za-z]*"}
        - {token: VAR, regex: "[a-z][A-Za-z]*"}
    also:
      - rules:
          - {token: VAR, regex: "[a-z][A-Za-z]*"}
          - {token: TYPE, regex: "[A-Z]+[a-z][A-Za-z]*"}
          - {token: CONST, regex: "[A-Z]+"}
    accepts: [X, Tree, myX]
    rejects: ["", a1]

  - id: octet
    type: regex
    points: 8
    alphabet: ascii
    prompt: The string is a decimal number from 0 to 255. Only 0 itself may start with a zero.
    reference: {regex: "[1-9]?[0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5]"}
    also:
      - {regex: '\d|[1-9]\d|1\d\d|2([0-4]\d|5[0-5])'}
    accepts: ["0", "249"]
    rejects: ["256", "01"]
    mistakes:
      - language: {regex: "[1-9]?[0-9]|[12][0-5][0-5]"}
        message: The last digits are limited only near the top.

  - id: lex-signs
    type: lexer
    points: 8
    alphabet: ascii
    prompt: >-
      MINUS is `-`, and INT is one or more digits. Under the precondition operand, `-` followed by
      one or more digits is INT too.
    reference:
      rules:
        - {token: MINUS, regex: "-"}
        - {token: INT, regex: "[0-9]+"}
        - {token: INT, regex: "-[0-9]+", when: operand}
    also:
      - rules:
          - {token: INT, regex: '-?\d+', when: operand}
          - {token: INT, regex: '\d+'}
          - {token: MINUS, regex: "-"}
    accepts: ["-", "42"]
    rejects: ["", "4-"]

samples:
  - {file: right.yaml, score: 64}
  - {file: flawed.yaml, score: 45.9}

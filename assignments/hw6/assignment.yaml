# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 6: lexers"
alphabet: unicode
regex_syntax: unix
problems:
  - id: keywords
    type: lexer
    points: 10
    prompt: >
      IF is the string if, and ELSE is the string else. Any other string that is a letter from a to z,
      followed by any number of such letters and digits, is ID.
    reference:
      rules:
        - {token: IF, regex: if}
        - {token: ELSE, regex: else}
        - {token: ID, regex: "[a-z][a-z0-9]*"}
    accepts: [if, iffy, x1]
    rejects: ["", 1x]

  - id: numbers
    type: lexer
    points: 10
    prompt: >
      INT is one or more digits. FLOAT is digits with one point among them, before them or after
      them; a point alone is DOT.
    reference:
      rules:
        - {token: INT, regex: '\d+'}
        - {token: FLOAT, regex: '\d+\.\d*|\.\d+'}
        - {token: DOT, regex: '\.'}
    accepts: ["42", "4.", ".5"]
    rejects: ["1.2.3", ".."]

  - id: headings
    type: lexer
    points: 8
    prompt: >
      Under the precondition line_start, one to six #'s are HEADING. Any other run of one or more
      #'s is HASHES.
    reference:
      rules:
        - {token: HEADING, regex: "#{1,6}", when: line_start}
        - {token: HASHES, regex: "#+"}
    accepts: ["#", "########"]
    rejects: ["", "# "]

  - id: scripts
    type: lexer
    points: 8
    prompt: >
      GREEK is one or more letters from α to ω, and LATIN is one or more from a to z. A string that
      mixes the two, and has nothing else in it, is MIXED.
    reference:
      rules:
        - {token: GREEK, regex: "[α-ω]+"}
        - {token: LATIN, regex: "[a-z]+"}
        - {token: MIXED, regex: "[a-zα-ω]+"}
    accepts: [λογος, logos, λogos]
    rejects: ["", a1]

  - id: strings
    type: regex
    points: 8
    alphabet: ascii
    prompt: >
      A string starts and ends with a double quote, and holds no line break. Inside it, a backslash
      takes the next character with it, and no other double quote may occur.
    reference: {regex: '"([^"\\\n]|\\.)*"'}
    accepts: ['""', '"a\"b"']
    rejects: ['"', '"a\"']

  - id: comments
    type: regex
    points: 10
    alphabet: ascii
    prompt: A comment starts with /* and ends at the first */ after that. It may hold line breaks.
    reference: {regex: '/\*([^*]|\*+[^*/])*\*+/'}
    accepts: ["/**/", "/* a * b **/"]
    rejects: ["/*/", "/* a */ */"]

samples:
  - {file: right.yaml, score: 54}
  - {file: flawed.yaml, score: 41.24}

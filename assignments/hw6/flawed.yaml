answers:
  keywords:  # the general rule hides the keywords
    rules:
      - {token: ID, regex: "[a-z][a-z0-9]*"}
      - {token: IF, regex: if}
      - {token: ELSE, regex: else}
  numbers:  # a point alone passes for a number
    rules:
      - {token: INT, regex: '\d+'}
      - {token: FLOAT, regex: '\d*\.\d*'}
      - {token: DOT, regex: '\.'}
  headings:  # loses the precondition
    rules:
      - {token: HEADING, regex: "#{1,6}"}
      - {token: HASHES, regex: "#+"}
  scripts:  # allows one change of script only
    rules:
      - {token: GREEK, regex: "[α-ω]+"}
      - {token: LATIN, regex: "[a-z]+"}
      - {token: MIXED, regex: "[a-z]+[α-ω]+|[α-ω]+[a-z]+"}
  strings: '"[^"\n]*"'  # knows no backslash
  comments: '/\*(.|\n)*\*/'  # runs past the first end

answers:
  keywords:
    rules:
      - {token: ELSE, regex: else}
      - {token: IF, regex: if}
      - {token: ID, regex: '[a-z]([a-z]|\d)*'}
  numbers:
    start: new
    accept: {whole: INT, point: DOT, fraction: FLOAT}
    transitions:
      new: {0-9: whole, .: point}
      whole: {0-9: whole, .: fraction}
      point: {0-9: fraction}
      fraction: {0-9: fraction}
  headings:
    rules:
      - {token: HASHES, regex: "#{7,}"}
      - {token: HEADING, regex: "#+", when: line_start}
      - {token: HASHES, regex: "#+"}
  scripts:
    rules:
      - {token: LATIN, regex: "[a-z]+"}
      - {token: GREEK, regex: "[α-ω]+"}
      - {token: MIXED, regex: "([a-z]|[α-ω]){2,}"}
  strings: '"(\\[^\n]|[^\n"\\])*"'
  comments: '/\*[^*]*\*+([^/*][^*]*\*+)*/'

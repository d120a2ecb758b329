# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Counting
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: three-bs
    type: dfa
    points: 4
    prompt: The string has exactly three b's.
    reference: {count: {of: b, is: 3}}
    also:
      - {regex: "a*ba*ba*ba*"}
    accepts: [bbb, ababb]
    rejects: [bb, bbbb]
    mistakes:
      - language: {count: {of: b, at_least: 3}}
        message: A fourth b must lead to rejection.

  - id: few-as
    type: dfa
    points: 4
    prompt: The string has at most two a's.
    reference: {count: {of: a, at_most: 2}}
    also:
      - {regex: "b*a?b*a?b*"}
    accepts: ["", aba]
    rejects: [aaa, ababa]
    mistakes:
      - language: {regex: "b*ab*a?b*"}
        message: At most two includes none.

  - id: length-2-mod-3
    type: dfa
    points: 4
    prompt: The length of the string leaves remainder 2 on division by 3.
    reference: {length: {mod: 3, is: 2}}
    also:
      - {regex: "(a|b)(a|b)((a|b)(a|b)(a|b))*"}
    accepts: [ab, babab]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "(a|b)((a|b)(a|b)(a|b))*"}
        message: The start state stands for length 0, not 1.

  - id: length-2-to-4
    type: dfa
    points: 4
    prompt: The string $w$ has $2 \le |w| \le 4$.
    reference: {length: {at_least: 2, at_most: 4}}
    also:
      - {regex: "(a|b)(a|b)(a|b)?(a|b)?"}
    accepts: [ab, abba]
    rejects: [a, aaaaa]
    mistakes:
      - language: {regex: "(a|b)(a|b)(a|b)?"}
        message: Both bounds are included.

  - id: two-counts
    type: words
    points: 4
    count: 2
    prompt: Consider the strings with an odd number of a's and at least two b's.
    reference: {all_of: [{count: {of: a, is: odd}}, {count: {of: b, at_least: 2}}]}

  - id: even-ab-blocks
    type: dfa
    points: 6
    prompt: The block ab occurs an even number of times. Zero is even.
    reference: {count: {of: ab, is: even}}
    also:
      - {regex: "b*(a+b+a+b+)*a*"}
    accepts: ["", abbab]
    rejects: [ab, baab]
    mistakes:
      - language: {regex: "b*(a+b+a+b+)*"}
        message: A's at the very end add no occurrence.

  - id: odd-runs
    type: dfa
    points: 6
    prompt: Every maximal run of a's has odd length. A string with no a qualifies.
    reference: {runs: {of: a, is: odd}}
    also:
      - {regex: "b*(a(aa)*b+)*(a(aa)*)?"}
    accepts: ["", abaaa]
    rejects: [aa, abaab]
    mistakes:
      - language: {count: {of: a, is: odd}}
        message: Each run is counted by itself.

  - id: short-runs
    type: regex
    points: 6
    prompt: No three b's stand in a row.
    reference: {runs: {of: b, at_most: 2}}
    also:
      - {regex: "(a|ba|bba)*b?b?"}
    accepts: ["", bbabb]
    rejects: [bbb, abbba]
    mistakes:
      - language: {regex: "(a|ba|bba)*"}
        message: The string may end in b.

  - id: close-race
    type: dfa
    points: 6
    prompt: >-
      In every prefix, the whole string included, the numbers of a's and b's differ by at most 1.
    reference: {balance: {weights: {a: 1, b: -1}, within: 1}}
    also:
      - {regex: "(ab|ba)*(a|b)?"}
    accepts: ["", abbab]
    rejects: [aa, abbb]
    mistakes:
      - language: {regex: "(ab|ba)*"}
        message: The string may end with one symbol ahead.

  - id: same-mod-3
    type: dfa
    points: 8
    prompt: >-
      The number of a's minus the number of b's is a multiple of 3. Zero and negative multiples
      count.
    reference:
      start: p
      accept: [p]
      transitions:
        p: {a: q, b: r}
        q: {a: r, b: p}
        r: {a: p, b: q}
    also:
      - {regex: "(ab|(b|aa)(ba)*(a|bb))*"}
    accepts: ["", ab, bbb]
    rejects: [a, aab]
    mistakes:
      - language: {regex: "(b*ab*ab*a)*b*"}
        message: The b's change the difference too.

samples:
  - {file: right.yaml, score: 52}
  - {file: flawed.yaml, score: 24.62}

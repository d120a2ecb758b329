# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Regular or not
alphabet: [0, 1]
regex_syntax: unix
problems:
  - id: equal-blocks
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{0^n 1^n : n \ge 0\}$ is not regular.
    reference: {set: 0^n 1^n}
    accepts: ["", "0011"]
    rejects: ["001", "10"]

  - id: more-zeros
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{0^n 1^m : n > m\}$ is not regular.
    reference: {set: 0^n 1^m, where: n > m}
    accepts: ["0", "001"]
    rejects: ["01", ""]

  - id: fewer-zeros
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{0^n 1^m : n < m\}$ is not regular.
    reference: {set: 0^n 1^m, where: n < m}
    accepts: ["1", "011"]
    rejects: ["01", "0"]

  - id: double-ones
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{0^n 1^{2n} : n \ge 0\}$ is not regular.
    reference: {set: 0^n 1^(2n)}
    accepts: ["011"]
    rejects: ["01"]

  - id: not-double
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{0^n 1^m : n \ne 2m\}$ is not regular.
    reference: {set: 0^n 1^m, where: n != 2m}
    accepts: ["01"]
    rejects: ["001"]

  - id: unequal-blocks
    type: nonregular
    points: 4
    method: pumping
    prompt: >-
      Prove that $\{0^n 1^m : n \ne m\}$ is not regular.
    reference: {set: 0^n 1^m, where: n != m}
    accepts: ["001"]
    rejects: ["01"]
    solution:
      answer:
        word: 0^p 1^(p+p!)
        pump: 1 + p!/|y|

  - id: equal-counts
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w : \#_0(w) = \#_1(w)\}$ is not regular.
    reference: {set: w, where: "#0(w) = #1(w)"}
    accepts: ["1001"]
    rejects: ["100"]

  - id: under-twice
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w : \#_0(w) < 2\,\#_1(w)\}$ is not regular.
    reference: {set: w, where: "#0(w) < 2 #1(w)"}
    accepts: ["01"]
    rejects: ["001"]

  - id: palindromes
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w : w = w^R\}$ is not regular.
    reference: {set: w, where: w = w^R}
    accepts: ["010"]
    rejects: ["01"]

  - id: even-palindromes
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w w^R : w \in \{0,1\}^*\}$ is not regular.
    reference: {set: w w^R}
    accepts: ["0110"]
    rejects: ["010"]

  - id: non-palindromes
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w : w \ne w^R\}$ is not regular.
    reference: {set: w, where: w != w^R}
    accepts: ["01"]
    rejects: ["0110"]

  - id: copies
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w w : w \in \{0,1\}^*\}$ is not regular.
    reference: {set: w w}
    accepts: ["0101"]
    rejects: ["0110"]

  - id: three-copies
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w w w : w \in \{0,1\}^*\}$ is not regular.
    reference: {set: w w w}
    accepts: ["010101"]
    rejects: ["0101"]

  - id: squares
    type: nonregular
    points: 4
    alphabet: [0]
    prompt: >-
      Prove that $\{0^{n^2} : n \ge 0\}$ is not regular.
    reference: {set: 0^(n^2)}
    accepts: ["0000"]
    rejects: ["00"]

  - id: powers-of-two
    type: nonregular
    points: 4
    alphabet: [0]
    prompt: >-
      Prove that $\{0^{2^n} : n \ge 0\}$ is not regular.
    reference: {set: 0^(2^n)}
    accepts: ["0000"]
    rejects: ["000"]

  - id: factorials
    type: nonregular
    points: 4
    alphabet: [0]
    prompt: >-
      Prove that $\{0^{n!} : n \ge 0\}$ is not regular.
    reference: {set: 0^(n!)}
    accepts: ["000000"]
    rejects: ["000"]

  - id: sums
    type: nonregular
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Prove that $\{a^n b^m c^{n+m} : n, m \ge 0\}$ is not regular.
    reference: {set: a^n b^m c^(n+m)}
    accepts: ["abcc"]
    rejects: ["abc"]

  - id: products
    type: nonregular
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Prove that $\{a^n b^m c^{nm} : n, m \ge 0\}$ is not regular.
    reference: {set: a^n b^m c^(n m)}
    accepts: ["aabcc"]
    rejects: ["abcc"]

  - id: three-blocks
    type: nonregular
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Prove that $\{a^n b^n c^n : n \ge 0\}$ is not regular.
    reference: {set: a^n b^n c^n}
    accepts: ["abc"]
    rejects: ["ab"]

  - id: either-pair
    type: nonregular
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Prove that $\{a^i b^j c^k : i = j \text{ or } j = k\}$ is not regular.
    reference: {set: a^i b^j c^k, where: i = j or j = k}
    accepts: ["ab", "abbcc"]
    rejects: ["abbc"]

  - id: one-a-matches
    type: nonregular
    points: 4
    alphabet: [a, b, c]
    prompt: >-
      Prove that $\{a^i b^j c^k : i \ne 1 \text{ or } j = k\}$ is not regular.
    reference: {set: a^i b^j c^k, where: i != 1 or j = k}
    accepts: ["abc", "aab"]
    rejects: ["ab"]
    solution:
      answer:
        fooling_set: a b^n
        suffix: c^i

  - id: different-halves
    type: nonregular
    points: 4
    alphabet: [0, 1, "#"]
    prompt: >-
      Prove that $\{x \# y : x, y \in \{0,1\}^*,\ |x| = |y|,\ x \ne y\}$ is not regular.
    reference: {set: "x # y", where: "|x| = |y| and x != y and ##(x y) = 0"}
    accepts: ["0#1"]
    rejects: ["0#0", "0#11"]

  - id: not-equal-blocks
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{0,1\}^* \setminus \{0^n 1^n : n \ge 0\}$ is not regular.
    reference: {not: {set: 0^n 1^n}}
    accepts: ["10"]
    rejects: ["01"]

  - id: balanced-no-000
    type: nonregular
    points: 4
    prompt: >-
      Prove that $\{w : \#_0(w) = \#_1(w) \text{ and } w \text{ does not contain } 000\}$ is not regular.
    reference: {all_of: [{set: w, where: "#0(w) = #1(w)"}, {not: {contains: "000"}}]}
    accepts: ["0011"]
    rejects: ["000111"]
    solution:
      answer:
        fooling_set: 1^n
        suffix: (001)^i

  - id: same-ends
    type: regular-or-not
    points: 4
    prompt: >-
      Is $\{0^n w 0^n : n \ge 1,\ w \in \{0,1\}^*\}$ regular? Show it.
    reference: {regex: "0(0|1)*0"}
    accepts: ["0010"]
    rejects: ["01"]

  - id: changes
    type: regular-or-not
    points: 4
    prompt: >-
      Is $\{w : \#_{01}(w) = \#_{10}(w)\}$ regular? Show it.
    reference: {regex: "()|0|1|0(0|1)*0|1(0|1)*1"}
    accepts: ["010"]
    rejects: ["01"]

  - id: mirrored-ends
    type: regular-or-not
    points: 4
    prompt: >-
      Is $\{w x w^R : w, x \in \{0,1\}^+\}$ regular? Show it.
    reference: {regex: "0(0|1)+0|1(0|1)+1"}
    accepts: ["0110"]
    rejects: ["00"]

  - id: same-parity
    type: regular-or-not
    points: 4
    prompt: >-
      Is $\{0^n 1^m : n \equiv m \pmod 2\}$ regular? Show it.
    reference: {regex: "(00)*(01)?(11)*"}
    accepts: ["0111"]
    rejects: ["011"]

  - id: unary-copies
    type: regular-or-not
    points: 4
    alphabet: [0]
    prompt: >-
      Is $\{w w : w \in \{0\}^*\}$ regular? Show it.
    reference: {regex: "(00)*"}
    accepts: ["00"]
    rejects: ["0"]

  - id: marked-ends
    type: regular-or-not
    points: 4
    prompt: >-
      Is $\{0^n 1 w 1 0^n : n \ge 1,\ w \in \{0,1\}^*\}$ regular? Show it.
    reference: {set: 0^n 1 w 1 0^n, where: n >= 1}
    accepts: ["0110"]
    rejects: ["00110"]

  - id: at-least-as-many
    type: regular-or-not
    points: 4
    prompt: >-
      Is $\{0^n 1^m : n \ge m\}$ regular? Show it.
    reference: {set: 0^n 1^m, where: n >= m}
    accepts: ["001"]
    rejects: ["011"]

samples:
  - {file: right.yaml, score: 124}
  - {file: flawed.yaml, score: 19.6}

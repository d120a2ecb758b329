# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Not context-free
alphabet: [a, b, c]
regex_syntax: unix
problems:
  - id: doubled-middle
    type: not-context-free
    points: 4
    prompt: >-
      Prove that $\{a^n b^{2n} c^n : n \ge 0\}$ is not context-free.
    reference: {set: a^n b^(2n) c^n}
    accepts: ["", "abbc"]
    rejects: ["abc", "abbcc"]

  - id: three-counts
    type: not-context-free
    points: 4
    prompt: >-
      A string is fair if it has the same number of a's, b's and c's, in any order. Prove that the
      language of fair strings is not context-free.
    reference: {set: w, where: "#a(w) = #b(w) = #c(w)"}
    accepts: ["cab", "abccba"]
    rejects: ["ab", "abca"]

  - id: rising-blocks
    type: not-context-free
    points: 4
    prompt: >-
      Prove that $\{a^i b^j c^k : i \le j \le k\}$ is not context-free.
    reference: {set: a^i b^j c^k, where: i <= j <= k}
    accepts: ["c", "abbcc"]
    rejects: ["abbc", "cba"]

  - id: crossed-pairs
    type: not-context-free
    points: 4
    alphabet: [a, b, c, d]
    prompt: >-
      Prove that $\{a^i b^j c^i d^j : i, j \ge 0\}$ is not context-free.
    reference: {set: a^i b^j c^i d^j}
    accepts: ["bd", "aabccd"]
    rejects: ["ad", "aabcdd"]

  - id: said-twice
    type: not-context-free
    points: 4
    alphabet: [0, 1]
    prompt: >-
      Prove that $\{ww : w \in \{0,1\}^*\}$ is not context-free.
    reference: {set: w w}
    accepts: ["", "011011"]
    rejects: ["0110", "010"]

  - id: square-length
    type: not-context-free
    points: 4
    alphabet: [a]
    prompt: >-
      Prove that $\{a^{n^2} : n \ge 0\}$ is not context-free.
    reference: {set: a^(n^2)}
    accepts: ["a", "aaaa"]
    rejects: ["aa", "aaaaaaaa"]

  - id: found-after-mark
    type: not-context-free
    points: 4
    alphabet: [a, b, "#"]
    prompt: >-
      A search `w#t` succeeds if w and t are strings of a's and b's, and w occurs in t as a block.
      Prove that the language of searches that succeed is not context-free.
    reference: {set: "w # x w y", where: "w, x, y ∈ {a,b}*"}
    accepts: ["ab#babb", "#a"]
    rejects: ["ab#ba", "a#a#a"]

samples:
  - {file: right.yaml, score: 28}
  - {file: flawed.yaml, score: 5.6}

# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Arithmetic
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: binary-even
    type: dfa
    points: 4
    alphabet: ["0", "1"]
    prompt: >-
      The string is an even number in binary. The highest digit comes first, leading zeros are
      allowed, and the empty string stands for 0.
    reference: {number: {base: 2, is: even}}
    also:
      - {regex: "((0|1)*0)?"}
    accepts: ["", "010"]
    rejects: ["1", "101"]
    mistakes:
      - language: {regex: "(0|1)*0"}
        message: The empty string stands for 0, which is even.

  - id: binary-by-4
    type: regex
    points: 4
    alphabet: ["0", "1"]
    prompt: >-
      The string is a multiple of 4 in binary. The highest digit comes first, leading zeros are
      allowed, and the empty string stands for 0.
    reference: {number: {base: 2, mod: 4}}
    also:
      - {regex: "0?|(0|1)*00"}
    accepts: ["", "0", "100"]
    rejects: ["10", "1"]
    mistakes:
      - language: {regex: "(0|1)*00"}
        message: Zero can be written with fewer than two digits.

  - id: power-of-2
    type: regex
    points: 4
    alphabet: ["0", "1"]
    prompt: >-
      The string is $2^n$ in binary for some $n \ge 0$. The highest digit comes first, leading zeros
      are allowed, and the empty string stands for 0.
    reference: {count: {of: "1", is: 1}}
    also:
      - {regex: "0*10*"}
    accepts: ["1", "0100"]
    rejects: ["", "11"]
    mistakes:
      - language: {regex: "10*"}
        message: Leading zeros are allowed.

  - id: binary-1-mod-3
    type: dfa
    points: 6
    alphabet: ["0", "1"]
    prompt: >-
      In binary, the string leaves remainder 1 on division by 3. The highest digit comes first,
      leading zeros are allowed, and the empty string stands for 0.
    reference: {number: {base: 2, mod: 3, is: 1}}
    also:
      - {regex: "(0|1(01*0)*1)*1(01*0)*"}
    accepts: ["1", "100"]
    rejects: ["", "10"]
    mistakes:
      - language: {number: {base: 2, mod: 3, is: 2}}
        message: The state for the wrong remainder accepts.

  - id: binary-over-4
    type: dfa
    points: 6
    alphabet: ["0", "1"]
    prompt: >-
      The string is a number greater than 4 in binary. The highest digit comes first, leading zeros
      are allowed, and the empty string stands for 0.
    reference: {number: {base: 2, at_least: 5}}
    also:
      - {regex: "0*1(01|1(0|1)|(0|1)(0|1)(0|1)(0|1)*)"}
    accepts: ["101", "01000"]
    rejects: ["", "0100"]
    mistakes:
      - language: {regex: "0*1(0|1)(0|1)(0|1)*"}
        message: Four itself is not greater than 4.

  - id: ternary-even
    type: dfa
    points: 6
    alphabet: ["0", "1", "2"]
    prompt: >-
      The string is an even number in base 3. The highest digit comes first, leading zeros are
      allowed, and the empty string stands for 0.
    reference: {number: {base: 3, is: even}}
    also:
      - {count: {of: "1", is: even}}
    accepts: ["", "11", "2"]
    rejects: ["1", "12"]
    mistakes:
      - language: {regex: "((0|1|2)*(0|2))?"}
        message: In base 3 the last digit does not settle the parity.

  - id: low-bit-first
    type: dfa
    points: 6
    alphabet: ["0", "1"]
    prompt: >-
      The string is a binary number, lowest bit first, that leaves remainder 2 on division by 4.
      Zeros at the end are allowed, and the empty string stands for 0.
    reference: {reverse: {number: {base: 2, mod: 4, is: 2}}}
    also:
      - {regex: "01(0|1)*"}
    accepts: ["01", "0110"]
    rejects: ["", "10"]
    mistakes:
      - language: {regex: "(0|1)*10"}
        message: The lowest bit comes first here.

  - id: ternary-by-4
    type: words
    points: 6
    alphabet: ["0", "1", "2"]
    count: 2
    prompt: >-
      Consider the multiples of 4 in base 3. The highest digit comes first, leading zeros are
      allowed, and the empty string stands for 0.
    reference: {number: {base: 3, mod: 4}}

  - id: binary-by-5
    type: dfa
    points: 8
    alphabet: ["0", "1"]
    prompt: >-
      The string is a multiple of 5 in binary. The highest digit comes first, leading zeros are
      allowed, and the empty string stands for 0.
    reference: {number: {base: 2, mod: 5}}
    also:
      - start: p
        accept: [p]
        transitions:
          p: {"0": p, "1": q}
          q: {"0": r, "1": s}
          r: {"0": t, "1": p}
          s: {"0": q, "1": r}
          t: {"0": s, "1": t}
    accepts: ["", "101", "1111"]
    rejects: ["1", "111"]
    mistakes:
      - language: {count: {of: "1", mod: 5}}
        message: This counts the 1's and ignores their place values.

  - id: binary-by-6
    type: dfa
    points: 8
    alphabet: ["0", "1"]
    prompt: >-
      The string is a multiple of 6 in binary. The highest digit comes first, leading zeros are
      allowed, and the empty string stands for 0.
    reference: {number: {base: 2, mod: 6}}
    also:
      - {regex: "((0|1(01*0)*1)*0)?"}
    accepts: ["", "110"]
    rejects: ["11", "100"]
    mistakes:
      - language: {number: {base: 2, mod: 3}}
        message: A multiple of 6 is also even.

samples:
  - {file: right.yaml, score: 58}
  - {file: flawed.yaml, score: 22.92}

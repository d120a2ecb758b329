# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Substrings and positions
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: starts-ba
    type: dfa
    points: 4
    prompt: The string starts with ba.
    reference: {starts_with: ba}
    also:
      - {regex: "ba(a|b)*"}
    accepts: [ba, bab]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "(a|b)*ba(a|b)*"}
        message: This finds ba anywhere, not only at the start.

  - id: scattered-abc
    type: dfa
    points: 4
    alphabet: [a, b, c]
    prompt: Deleting zero or more symbols from the string can leave abc.
    reference: {subsequence: abc}
    also:
      - {regex: "(a|b|c)*a(a|b|c)*b(a|b|c)*c(a|b|c)*"}
    accepts: [abc, acbac]
    rejects: ["", cba]
    mistakes:
      - language: {regex: "(a|b|c)*abc(a|b|c)*"}
        message: The three symbols need not be neighbours.

  - id: third-is-a
    type: dfa
    points: 4
    prompt: The string has a third symbol, and it is a.
    reference: {at: {position: 3, is: a}}
    also:
      - {regex: "(a|b)(a|b)a(a|b)*"}
    accepts: [bba, abab]
    rejects: [aa, aab]
    mistakes:
      - language: {regex: "(a|b)(a|b)a"}
        message: The string may go on after its third symbol.

  - id: block-or-scattered
    type: words
    points: 4
    count: 2
    prompt: >-
      Consider the strings that have an a somewhere between two b's, but do not contain the block
      bab.
    reference: {all_of: [{subsequence: bab}, {not: {contains: bab}}]}
    also:
      - {regex: "a*(b+aaa*)+b+a*"}

  - id: second-both-ways
    type: words
    points: 4
    count: 2
    prompt: >-
      Consider the strings of length at least 2 whose second symbol is a and whose second symbol
      from the end is b.
    reference: {all_of: [{at: {position: 2, is: a}}, {at: {position: -2, is: b}}]}
    also:
      - {regex: "ba|(a|b)a(a|b)*b(a|b)"}

  - id: ends-aab
    type: dfa
    points: 6
    prompt: The string ends in aab.
    reference: {ends_with: aab}
    also:
      - {regex: "(a|b)*aab"}
    accepts: [aab, aaab]
    rejects: ["", aaba]
    mistakes:
      - language:
          start: p
          accept: [s]
          transitions:
            p: {a: q, b: p}
            q: {a: r, b: p}
            r: {a: p, b: s}
            s: {a: q, b: p}
        message: A third a in a row must not undo the progress made.

  - id: contains-abab
    type: dfa
    points: 6
    prompt: The string contains abab as a block.
    reference: {contains: abab}
    also:
      - {regex: "(a|b)*abab(a|b)*"}
    accepts: [abab, abaabab]
    rejects: ["", abbab]
    mistakes:
      - language:
          start: p
          accept: [t]
          transitions:
            p: {a: q, b: p}
            q: {a: q, b: r}
            r: {a: s, b: p}
            s: {a: p, b: t}
            t: {a: t, b: t}
        message: The a that spoils one attempt may begin the next.

  - id: avoids-bab
    type: dfa
    points: 6
    prompt: The block bab occurs nowhere in the string.
    reference: {not: {contains: bab}}
    also:
      - {regex: "a*(b+aaa*)*b*a*"}
    accepts: ["", baab]
    rejects: [bab, abbab]
    mistakes:
      - language: {regex: "a*b*a*"}
        message: Two b's may have a's between them, if there are at least two.

  - id: odd-places-b
    type: dfa
    points: 6
    prompt: Counting from 1, no odd position holds an a. The empty string qualifies.
    reference: {at: {every: 2, from: 1, is: b}}
    also:
      - {regex: "(b(a|b))*b?"}
    accepts: ["", bab]
    rejects: [a, bba]
    mistakes:
      - language: {regex: "(b(a|b))*"}
        message: The length may be odd.

  - id: ab-both-ends
    type: dfa
    points: 6
    prompt: The string starts with ab and ends in ab. One occurrence may serve as both.
    reference: {all_of: [{starts_with: ab}, {ends_with: ab}]}
    also:
      - {regex: "ab((a|b)*ab)?"}
    accepts: [ab, abbab]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "ab(a|b)*ab"}
        message: The prefix and the suffix may be the same two symbols.

  - id: last-two-differ
    type: dfa
    points: 6
    prompt: The string has at least two symbols, and its last two differ.
    reference: {any_of: [{ends_with: ab}, {ends_with: ba}]}
    also:
      - {regex: "(a|b)*(ab|ba)"}
    accepts: [ab, bba]
    rejects: [a, abb]
    mistakes:
      - language: {regex: "(a|b)*ab"}
        message: The last two symbols can differ in two ways.

  - id: one-aa
    type: dfa
    points: 8
    prompt: The block aa occurs exactly once. Overlaps count, so aaa has it twice.
    reference: {count: {of: aa, is: 1}}
    also:
      - {regex: "(b|ab)*aa(b|ba)*"}
    accepts: [aa, abaaba]
    rejects: ["", aaa]
    mistakes:
      - language: {regex: "b*aab*"}
        message: Single a's may stand before and after the pair.

samples:
  - {file: right.yaml, score: 64}
  - {file: flawed.yaml, score: 33.68}

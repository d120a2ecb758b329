# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Products and closure operations
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: product-and
    type: dfa
    points: 6
    prompt: The word has even length and contains bb.
    reference: {all_of: [{length: even}, {contains: bb}]}
    also:
      - {regex: "((a|b)(a|b))*(bb|(a|b)bb(a|b))((a|b)(a|b))*"}
    accepts: [bb, abba]
    rejects: ["", abb]
    mistakes:
      - language: {any_of: [{length: even}, {contains: bb}]}
        message: A pair of states accepts only if both do.

  - id: product-or
    type: dfa
    points: 6
    prompt: The word ends in a, or has an odd number of b's, or both.
    reference: {any_of: [{ends_with: a}, {count: {of: b, is: odd}}]}
    also:
      - {regex: "(a|b)*a|a*b(a|ba*b)*"}
    accepts: [a, b, ba]
    rejects: ["", abb]
    mistakes:
      - language: {all_of: [{ends_with: a}, {count: {of: b, is: odd}}]}
        message: One condition is enough.

  - id: product-minus
    type: dfa
    points: 6
    prompt: The word contains ab but not ba.
    reference: {all_of: [{contains: ab}, {not: {contains: ba}}]}
    also:
      - {regex: "a+b+"}
    accepts: [ab, aabb]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "a*b*"}
        message: The block ab has to occur.

  - id: complement-partial
    type: dfa
    points: 6
    prompt: Build a DFA for the words over a and b that this one rejects. A missing move rejects.
    given:
      start: p
      accept: [p]
      transitions:
        p: {a: q}
        q: {b: p}
    reference: {not: {star: {words: [ab]}}}
    also:
      - {regex: "(ab)*(a|b(a|b)*|aa(a|b)*)"}
    accepts: [a, abb]
    rejects: ["", abab]
    mistakes:
      - language: {regex: "(ab)*a"}
        message: Add the trap state before swapping.

  - id: reverse-a-dfa
    type: language
    points: 6
    prompt: Describe the reversals of the words that this DFA accepts.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, b: q}
        q: {a: r}
        r: {a: r, b: r}
    reference: {reverse: {regex: "a*ba(a|b)*"}}
    also:
      - {regex: "(a|b)*aba*"}
    accepts: [ab, baba]
    rejects: ["", ba]
    mistakes:
      - language: {regex: "(a|b)*ba(a|b)*"}
        message: The arrows have to be turned round.

  - id: concat-two
    type: language
    points: 6
    prompt: The word is $uv$, where $u$ has odd length and $v$ starts with b.
    reference: {concat: [{length: odd}, {starts_with: b}]}
    also:
      - {regex: "(a|b)((a|b)(a|b))*b(a|b)*"}
    accepts: [ab, aaaba]
    rejects: [b, baba]
    mistakes:
      - language: {regex: "(a|b)b(a|b)*"}
        message: The first part may be longer than one symbol.

  - id: star-of-suffix
    type: language
    points: 6
    prompt: The word is in $L^*$, where $L$ holds the words that end in bb.
    reference: {star: {ends_with: bb}}
    also:
      - {regex: "((a|b)*bb)?"}
    accepts: ["", abb]
    rejects: [b, bba]
    mistakes:
      - language: {regex: "(a|b)*bb"}
        message: A star always holds the empty word.

  - id: prefixes
    type: language
    points: 6
    alphabet: [a, b, c]
    prompt: >-
      The word is a prefix of some word made of copies of abc. Empty and whole prefixes count.
    reference: {concat: [{star: {words: [abc]}}, {words: ["", a, ab]}]}
    also:
      - start: p
        accept: [p, q, r]
        transitions:
          p: {a: q}
          q: {b: r}
          r: {c: p}
    accepts: ["", abca]
    rejects: [b, ac]
    mistakes:
      - language: {regex: "(abc)*(a|ab)"}
        message: A word is a prefix of itself.

  - id: image
    type: language
    points: 6
    alphabet: ["0", "1"]
    prompt: >-
      The word comes from some word over a and b, possibly empty, by replacing each a with 01 and
      each b with 0.
    reference: {star: {words: ["01", "0"]}}
    also:
      - {not: {any_of: [{starts_with: "1"}, {contains: "11"}]}}
    accepts: ["", "0010"]
    rejects: ["1", "011"]
    mistakes:
      - language: {regex: "(01)*|0*"}
        message: The two replacements can be mixed.

  - id: product-xor
    type: dfa
    points: 8
    prompt: >-
      Exactly one of these holds: the word starts with a; the word ends in a.
    reference: {regex: "a(a|b)*b|b(a|b)*a"}
    also:
      - all_of:
          - {any_of: [{starts_with: a}, {ends_with: a}]}
          - {not: {all_of: [{starts_with: a}, {ends_with: a}]}}
    accepts: [ab, bba]
    rejects: ["", a]
    mistakes:
      - language: {regex: "a(a|b)*|(a|b)*a"}
        message: Words that meet both conditions are out.

  - id: quotient
    type: language
    points: 8
    prompt: Appending one b to the word gives a word that contains abb.
    reference: {any_of: [{contains: abb}, {ends_with: ab}]}
    also:
      - {regex: "(a|b)*ab(b(a|b)*)?"}
    accepts: [ab, abba]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "(a|b)*ab"}
        message: The word may contain abb already.

samples:
  - {file: right.yaml, score: 70}
  - {file: flawed.yaml, score: 29.6}

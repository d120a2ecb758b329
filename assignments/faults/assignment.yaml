# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Finding and fixing mistakes
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: fix-contains-aab
    type: dfa
    points: 4
    prompt: This DFA should accept just the strings that contain aab. Fix it.
    given:
      start: p
      accept: [s]
      transitions:
        p: {a: q, b: p}
        q: {a: r, b: p}
        r: {a: p, b: s}
        s: {a: s, b: s}
    reference: {contains: aab}
    also:
      - {regex: "(a|b)*aab(a|b)*"}
    accepts: [aab, aaab]
    rejects: ["", abab]
    mistakes:
      - language:
          start: p
          accept: [s]
          transitions:
            p: {a: q, b: p}
            q: {a: r, b: p}
            r: {a: q, b: s}
            s: {a: s, b: s}
        message: After three a's, the last two still count.

  - id: fix-even-bs
    type: dfa
    points: 4
    prompt: >-
      This DFA should accept just the strings with an even number of b's, zero included. Fix it.
    given:
      start: p
      accept: [p]
      transitions:
        p: {a: p, b: q}
        q: {a: p, b: p}
    reference: {count: {of: b, is: even}}
    also:
      - {regex: "(a|ba*b)*"}
    accepts: ["", bab]
    rejects: [b, ab]
    mistakes:
      - language: {regex: "(a|bb)*"}
        message: An a between two b's must leave the count as it is.

  - id: fix-one-b
    type: regex
    points: 4
    prompt: This regex should match just the strings with at most one b. Fix it.
    given: {regex: "a*ba*"}
    reference: {count: {of: b, at_most: 1}}
    also:
      - {regex: "a*b?a*"}
    accepts: ["", aba]
    rejects: [bb, bab]
    mistakes:
      - language: {regex: "a*ba*|ε"}
        message: Any number of a's may stand with no b.

  - id: refute-ends-aa
    type: counterexample
    points: 4
    prompt: This DFA is meant for the strings that end in aa. Show that it is wrong.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: q, b: p}
        q: {a: r, b: p}
        r: {a: q, b: p}
    reference: {ends_with: aa}
    also:
      - {regex: "(a|b)*aa"}

  - id: refute-star
    type: counterexample
    points: 4
    prompt: >-
      This regex is meant for the strings made of zero or more copies of ab. Show that it is wrong.
    given: {regex: "a*b*"}
    reference: {star: {words: [ab]}}
    also:
      - {regex: "(ab)*"}

  - id: fix-no-aaa
    type: dfa
    points: 6
    prompt: This DFA should accept just the strings that do not contain aaa. Fix it.
    given:
      start: p
      accept: [p, q, r]
      transitions:
        p: {a: q, b: p}
        q: {a: r, b: q}
        r: {b: r}
    reference: {not: {contains: aaa}}
    also:
      - {regex: "(b|ab|aab)*a?a?"}
    accepts: ["", aabaa]
    rejects: [aaa, baaab]
    mistakes:
      - language:
          start: p
          accept: [p, q, r]
          transitions:
            p: {a: q, b: p}
            q: {a: r, b: p}
            r: {b: r}
        message: A b resets the count from every state.

  - id: fix-second-last
    type: nfa
    points: 6
    prompt: This NFA should accept just the strings whose second symbol from the end is b. Fix it.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, b: q}
        q: {a: r}
    reference: {at: {position: -2, is: b}}
    also:
      - {regex: "(a|b)*b(a|b)"}
    accepts: [ba, abbb]
    rejects: [b, bab]
    mistakes:
      - language: {regex: "a*b(a|b)"}
        message: The guess need not fall on the first b.

  - id: refute-by-3
    type: counterexample
    points: 6
    alphabet: ["0", "1"]
    prompt: >-
      This DFA is meant for the multiples of 3 in binary. The highest digit comes first, leading
      zeros are allowed, and the empty string stands for 0. Show that it is wrong.
    given:
      start: p
      accept: [p]
      transitions:
        p: {"0": p, "1": q}
        q: {"0": r, "1": p}
        r: {"0": q}
    reference: {number: {base: 2, mod: 3}}
    also:
      - {regex: "(0|1(01*0)*1)*"}

  - id: refute-even-as
    type: counterexample
    points: 6
    prompt: >-
      This regex is meant for the strings with an even number of a's, zero included. Show that it is
      wrong.
    given: {regex: "(b*ab*ab*)*"}
    reference: {count: {of: a, is: even}}
    also:
      - {regex: "(b|ab*a)*"}

  - id: refute-swap
    type: counterexample
    points: 6
    prompt: >-
      This NFA is meant for the strings that do not end in an a followed by a b. Show that it is
      wrong.
    given:
      start: p
      accept: [p, q]
      transitions:
        p: {a: [p, q], b: p}
        q: {b: r}
    reference: {not: {ends_with: ab}}
    also:
      - {regex: "b?|(a|b)*(a|bb)"}

  - id: refute-overlap
    type: counterexample
    points: 8
    prompt: >-
      This regex is meant for the strings that contain both ab and ba, which may overlap. Show that
      it is wrong.
    given: {regex: "(a|b)*(ab(a|b)*ba|ba(a|b)*ab)(a|b)*"}
    reference: {all_of: [{contains: ab}, {contains: ba}]}
    also:
      - {regex: "(a|b)*(ab+a|ba+b)(a|b)*"}

samples:
  - {file: right.yaml, score: 58}
  - {file: flawed.yaml, score: 7.6}

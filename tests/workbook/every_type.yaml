format: 2
title: One of every type
alphabet: [a, b]
regex_syntax: unix
problems:
  - {id: dfa, type: dfa, prompt: An even number of a's., reference: {count: {of: a, is: even}}}
  - {id: nfa, type: nfa, prompt: It ends in a., reference: {ends_with: a}}
  - {id: regex, type: regex, prompt: Any a or nothing., reference: {regex: "a?"}}
  - {id: language, type: language, prompt: It ends in b., reference: {ends_with: b}}
  - id: subset
    type: subset
    prompt: Determinize this NFA.
    given: &guess {start: p, accept: [q], transitions: {p: {a: [p, q], b: p}}}
  - {id: words, type: words, prompt: It contains ab., reference: {contains: ab}}
  - {id: sort, type: words, prompt: It contains a., reference: {contains: a}, among: ["", ba]}
  - id: counterexample
    type: counterexample
    prompt: This should be every word of a's.
    given: {regex: aa*}
    reference: {regex: a*}
  - {id: classes, type: classes, prompt: It contains a., reference: {contains: a}}
  - id: lexer
    type: lexer
    prompt: KEY is ab, and any other word but the empty one is a NAME.
    reference: {rules: [{token: KEY, regex: ab}, {token: NAME, regex: "[ab]+"}]}
  - {id: run, type: run, prompt: Run it., given: *guess, word: ab}
  - id: nonregular
    type: nonregular
    prompt: $\{a^n b^n\}$
    reference: {set: a^n b^n}
  - {id: either, type: regular-or-not, prompt: Only a's., reference: {regex: a*}}
  - id: closure
    type: closure
    prompt: The complement.
    reference:
      for: q in Q; a in Σ
      start: s
      accept: Q - F
      transitions: ["q, a -> δ(q, a)"]
  - {id: ncf, type: not-context-free, prompt: Three blocks., reference: {set: a^n b^n a^n}}
  - {id: grammar, type: grammar, prompt: As many b's follow., reference: &nested {grammar: S -> aSb | ε}}
  - {id: pda, type: pda, prompt: As many b's follow., reference: *nested}
  - {id: derivation, type: derivation, word: ab, given: *nested}
  - {id: ambiguity, type: ambiguity, given: {grammar: "S -> a | T; T -> a"}}
  - {id: cyk, type: cyk, word: ab, given: {grammar: "S -> AB; A -> a; B -> b"}}
  - {id: tm, type: turing, prompt: It starts with a., reference: {starts_with: a}}
  - id: mealy
    type: transducer
    prompt: Output 0 for a, and 1 for b.
    reference: {start: p, transitions: {p: {a/0: p, b/1: p}}}
  - id: tape
    type: run
    word: a
    given: {turing: {start: s, accept: [y], transitions: ["s, a -> y, b, R"]}}
  - id: "9"
    title: Closure
    prompt: Let $L$ be regular.
    parts:
      - {id: truth, type: choice, prompt: It is finite., right: false}
      - id: ticks
        type: choice
        prompt: Which are regular?
        options: {a: $L^*$, b: Every subset of it, c: Its reversal}
        right: [a, c]
      - {id: why, type: manual, prompt: Say why.}

format: 2
title: Every type of version 1.2
alphabet: [a, b]
regex_syntax: unix
feedback: repair
problems:
  - {id: dfa, type: dfa, points: 2, reference: {ends_with: a}}
  - {id: nfa, type: nfa, points: 2, given: {regex: a*b}, epsilon: false}
  - {id: regex, type: regex, points: 2, reference: {contains: ab}}
  - {id: language, type: language, points: 2, reference: {length: even}}
  - id: given-nfa
    title: One NFA
    prompt: These parts are about **this** NFA.
    given:
      start: p
      accept: [q]
      transitions:
        p: {a: [p, q], b: p}
    parts:
      - {id: subset, type: subset, points: 2}
      - {id: run, type: run, points: 2, word: aba}
      - {id: classes, type: classes, points: 2}
      - id: manual
        type: manual
        points: 2
        prompt: Why can no DFA with one state do?
        rubric: [{for: Names two strings, points: 1}, {for: Separates them, points: 1}]
      - id: choice
        type: choice
        points: 2
        prompt: Which hold for its language?
        options: {a: It is infinite., b: It is closed under reversal., c: It is closed under concatenation.}
        right: [a, c]
  - {id: counterexample, type: counterexample, points: 2, given: {regex: a*b}, reference: {regex: (a|b)*b}}
  - id: lexer
    type: lexer
    points: 2
    prompt: AB is the string ab, and NAME is any other string that is not empty.
    reference:
      rules:
        - {token: AB, regex: ab}
        - {token: NAME, regex: (a|b)+}
  - {id: nonregular, type: nonregular, points: 2, prompt: 'Show that $a^n b^n$ is not regular.', reference: {set: a^n b^n}}
  - {id: regular-or-not, type: regular-or-not, points: 2, prompt: 'Is $a^n b a^n$ regular?', reference: {set: a^n b a^n}}
  - id: closure
    type: closure
    points: 2
    prompt: Given a DFA for $L$, build an NFA for the strings $w$ with $wa \in L$.
    reference:
      for: q in Q; c in Σ
      start: s
      accept: q if δ(q, a) in F
      transitions:
        - q, c -> δ(q, c)
  - id: grammar
    type: grammar
    points: 4
    prompt: Give an unambiguous grammar for $a^n b^n$.
    reference: {grammar: S -> aSb | ε}
    also: [{set: a^n b^n}]
    unambiguous: true
    max_rules: 4
  - id: cnf
    type: grammar
    points: 4
    given: {grammar: S -> aSb | ab}
    form: cnf
  - id: pda
    type: pda
    points: 4
    prompt: Build a deterministic pushdown automaton for $a^n b^n$ with $n \ge 1$.
    accept_by: final_state
    deterministic: true
    reference:
      pda:
        start: p
        accept: [f]
        stack: Z
        transitions:
          - p, a, ε -> p, A
          - p, b, A -> q, ε
          - q, b, A -> q, ε
          - q, ε, Z -> f, Z
  - {id: derivation, type: derivation, points: 4, given: {grammar: S -> aSbS | ε}, word: aabb, order: leftmost}
  - {id: ambiguity, type: ambiguity, points: 4, given: {grammar: S -> aS | Sa | b}}
  - id: cyk
    type: cyk
    points: 4
    word: abb
    given:
      grammar: |
        S -> AB | SB
        A -> a
        B -> b
  - id: not-context-free
    type: not-context-free
    points: 4
    prompt: Show that $a^n b^n a^n$ is not context-free.
    reference: {set: a^n b^n a^n}
  - id: turing
    type: turing
    points: 4
    prompt: Build a Turing machine that decides whether the input holds aa.
    reference: {contains: aa}
    tapes: 1
    tape: one_way
    deterministic: true
    halts: true
    max_states: 5
  - id: computes
    type: turing
    points: 4
    prompt: Build a Turing machine that swaps every a for b, and every b for a.
    output: tape
    inputs: {regex: (a|b)+}
    reference:
      turing:
        start: s
        accept: [done]
        transitions:
          - s, a -> s, b, R
          - s, b -> s, a, R
          - s, _ -> done, _, S
  - id: given-machine
    given:
      turing:
        start: s
        accept: [yes]
        reject: [no]
        transitions:
          - s, a -> s, X, R
          - s, b -> yes, b, R
          - s, _ -> no, _, S
    parts:
      - {id: words, type: words, points: 4}
      - {id: configurations, type: run, points: 4, word: aab}
  - id: mealy
    type: transducer
    points: 4
    prompt: After each symbol, output 1 if the number of a's so far is odd, and 0 if it is even.
    kind: mealy
    minimal: true
    reference:
      start: even
      transitions:
        even: {a/1: odd, b/0: even}
        odd: {a/0: even, b/1: odd}
  - id: moore
    type: transducer
    points: 4
    kind: moore
    given:
      start: p
      transitions:
        p: {a/1: p, b/0: p}

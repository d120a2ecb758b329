# Saved by the automata-grader workbook.
answers:
  dfa:
    states: [q0, q1]
    start: [q0]
    accept: [q0]
    transitions:
      - [q0, "a", q1]
      - [q0, "b", q0]
      - [q1, "a", q0]
      - [q1, "b", q1]
    layout: {q0: [100, 110], q1: [240, 110]}
  nfa:
    states: [q0, end]
    start: [q0]
    accept: [end]
    transitions:
      - [q0, "a,b", q0]
      - [q0, "a", end]
    layout: {q0: [100, 110], end: [240, 110]}
  regex:
    regex: 'a|ε'
  language:
    regex: '(a|b)*b'
  subset:
    states: ["{p}", "{p,q}"]
    start: ["{p}"]
    accept: ["{p,q}"]
    transitions:
      - ["{p}", "a", "{p,q}"]
      - ["{p}", "b", "{p}"]
      - ["{p,q}", "a", "{p,q}"]
      - ["{p,q}", "b", "{p}"]
    layout: {"{p}": [100, 110], "{p,q}": [240, 110]}
  words:
    accepts:
      - 'ab'
    rejects:
      - ''
  sort:
    accepts: ['ba']
    rejects: ['']
  counterexample:
    word: 'ε'
  classes:
    representatives:
      - ''
      - 'a'
  lexer:
    rules:
      - token: 'KEY'
        regex: 'ab'
      - token: 'NAME'
        regex: '[ab]+'
  run:
    run:
      - '{p}'
      - '{p, q}'
      - '{p}'
  nonregular:
    word: 'a^p b^p'
    pump: '2'
  either:
    regex: 'a*'
  closure:
    for: 'q in Q; a in Σ'
    start:
      - 's'
    accept:
      - 'Q - F'
    transitions:
      - 'q, a -> δ(q, a)'

format: 1
answers:
  dfa:
    start: even
    accept: [even]
    transitions:
      even: {a: odd, b: even}
      odd: {a: even, b: odd}
  nfa: {start: p, accept: [q], transitions: [[p, a, q]]}
  regex: "[0-9][0-9]*"
  subset:
    start: "{p}"
    accept: ["{p,q}"]
    transitions: {"{p}": {a: "{p,q}"}, "{p,q}": {a: "{p,q}"}}
  words: {accepts: [ab], rejects: [""]}
  counterexample: {word: ""}
  classes: {classes: [a*, Σ*bΣ*]}
  lexer: {rules: [{token: X, regex: a, when: first}, {token: Y, regex: "[a-z]"}]}

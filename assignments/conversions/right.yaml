answers:
  subsets-ends-ab:
    start: "{p}"
    accept: ["{p,r}"]
    transitions:
      "{p}": {a: "{p,q}", b: "{p}"}
      "{p,q}": {a: "{p,q}", b: "{p,r}"}
      "{p,r}": {a: "{p,q}", b: "{p}"}
  subsets-dead-end:
    start: "{p}"
    accept: ["{q,r}", "{q}", "{r}"]
    transitions:
      "{p}": {a: "{q,r}", b: "{}"}
      "{q,r}": {a: "{q}", b: "{r}"}
      "{}": {a: "{}", b: "{}"}
      "{q}": {a: "{q}", b: "{}"}
      "{r}": {a: "{}", b: "{r}"}
  nfa-for-star:
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q0}
  subsets-has-bb:
    start: "{p}"
    accept: ["{p,q,r}", "{p,r}"]
    transitions:
      "{p}": {a: "{p}", b: "{p,q}"}
      "{p,q}": {a: "{p}", b: "{p,q,r}"}
      "{p,q,r}": {a: "{p,r}", b: "{p,q,r}"}
      "{p,r}": {a: "{p,r}", b: "{p,q,r}"}
  subsets-start-closure:
    start: "{p,q}"
    accept: ["{p,q}", "{q}"]
    transitions:
      "{p,q}": {a: "{p,q}", b: "{q}"}
      "{q}": {a: "{}", b: "{q}"}
      "{}": {a: "{}", b: "{}"}
  subsets-loop-back:
    start: "{p}"
    accept: ["{p,r}"]
    transitions:
      "{p}": {a: "{q}", b: "{}"}
      "{q}": {a: "{}", b: "{p,r}"}
      "{}": {a: "{}", b: "{}"}
      "{p,r}": {a: "{q}", b: "{p,r}"}
  nfa-for-union:
    start: p
    accept: [p, q, s]
    transitions:
      p: {a: r, b: s}
      q: {a: r}
      r: {b: q}
      s: {b: s}
  dfa-for-regex:
    start: q0
    accept: [q2, q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q3}
      q2: {a: q4, b: q4}
      q3: {a: q1, b: q2}
      q4: {a: q4, b: q4}
  eliminate-two: "b*a(a|b+a)*"
  subsets-two-steps:
    start: "{p,q,r}"
    accept: ["{p,q,r}", "{r}", "{q,r}"]
    transitions:
      "{p,q,r}": {a: "{r}", b: "{q,r}", c: "{p,q,r}"}
      "{r}": {a: "{r}", b: "{}", c: "{}"}
      "{q,r}": {a: "{r}", b: "{q,r}", c: "{}"}
      "{}": {a: "{}", b: "{}", c: "{}"}
  subsets-pieces:
    start: "{p}"
    accept: ["{p}", "{p,r}", "{p,q}"]
    transitions:
      "{p}": {a: "{}", b: "{q}"}
      "{}": {a: "{}", b: "{}"}
      "{q}": {a: "{p,r}", b: "{}"}
      "{p,r}": {a: "{}", b: "{p,q}"}
      "{p,q}": {a: "{p,r}", b: "{q}"}
  eliminate-three: "(b|a(a+b)*b)*"

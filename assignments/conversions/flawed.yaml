answers:
  subsets-ends-ab:  # Keeps one of two choices.
    start: "{p}"
    accept: ["{r}"]
    transitions:
      "{p}": {a: "{q}", b: "{p}"}
      "{q}": {a: "{}", b: "{r}"}
      "{}": {a: "{}", b: "{}"}
      "{r}": {a: "{}", b: "{}"}
  subsets-dead-end:  # Overlooks the second accepting state.
    start: "{p}"
    accept: ["{q,r}", "{q}"]
    transitions:
      "{p}": {a: "{q,r}", b: "{}"}
      "{q,r}": {a: "{q}", b: "{r}"}
      "{}": {a: "{}", b: "{}"}
      "{q}": {a: "{q}", b: "{}"}
      "{r}": {a: "{}", b: "{r}"}
  nfa-for-star:  # Each round of the outer star ends in b.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q1, b: q0}
  subsets-has-bb:  # Drops the loops of the accepting state.
    start: "{p}"
    accept: ["{p,q,r}"]
    transitions:
      "{p}": {a: "{p}", b: "{p,q}"}
      "{p,q}": {a: "{p}", b: "{p,q,r}"}
      "{p,q,r}": {a: "{p}", b: "{p,q,r}"}
  subsets-start-closure:  # Does not close the start under ε-transitions.
    start: "{p}"
    accept: ["{p,q}", "{q}"]
    transitions:
      "{p}": {a: "{p,q}", b: "{q}"}
      "{p,q}": {a: "{p,q}", b: "{q}"}
      "{q}": {a: "{}", b: "{q}"}
      "{}": {a: "{}", b: "{}"}
  subsets-loop-back:  # Ignores the ε-transition.
    start: "{p}"
    accept: ["{r}"]
    transitions:
      "{p}": {a: "{q}", b: "{}"}
      "{q}": {a: "{}", b: "{r}"}
      "{}": {a: "{}", b: "{}"}
      "{r}": {a: "{}", b: "{r}"}
  nfa-for-union:  # The two branches must not share their start state.
    start: q0
    accept: [q0]
    transitions:
      q0: {a: q1, b: q0}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q2}
  dfa-for-regex:  # The star may be taken zero times, and its last piece may be either.
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q3}
      q2: {a: q2, b: q2}
      q3: {a: q1, b: q2}
  eliminate-two: "b*a+"  # There is a way back to the start state.
  subsets-two-steps:  # Follows only the first of two ε-transitions.
    start: "{p,q}"
    accept: ["{r}", "{q,r}"]
    transitions:
      "{p,q}": {a: "{r}", b: "{q,r}", c: "{p,q}"}
      "{r}": {a: "{r}", b: "{}", c: "{}"}
      "{q,r}": {a: "{r}", b: "{q,r}", c: "{}"}
      "{}": {a: "{}", b: "{}", c: "{}"}
  subsets-pieces:  # Keeps one of two choices.
    start: "{p}"
    accept: ["{p}"]
    transitions:
      "{p}": {a: "{}", b: "{q}"}
      "{}": {a: "{}", b: "{}"}
      "{q}": {a: "{p}", b: "{}"}
  eliminate-three: "(b|ab|aa+bb)*"  # The loop between the last two states can be repeated.

answers:
  pairs:  # builds the star, not the plus
    start: s
    accept: [s]
    transitions:
      s: {a: x, b: y}
      x: {b: s}
      y: {a: s}
  aa-or-bb:  # stops at the pair
    start: s
    accept: [f]
    transitions:
      s: {a: [s, x], b: [s, y]}
      x: {a: f}
      y: {b: f}
  one-missing:  # leaves out one case
    start: s
    accept: [no-a, no-b]
    transitions:
      s: {eps: [no-a, no-b]}
      no-a: {"b,c": no-a}
      no-b: {"a,c": no-b}
  no-empty-moves:  # does not pass on acceptance
    start: p
    accept: [r]
    transitions:
      p: {a: p, b: q, c: r}
      q: {b: q, c: r}
      r: {c: r}
  eight-subsets:  # one slip, in the row for {0,2}
    start: "{0}"
    accept: ["{0,3}", "{0,1,3}", "{0,2,3}", "{0,1,2,3}"]
    transitions:
      "{0}": {a: "{0}", b: "{0,1}"}
      "{0,1}": {a: "{0,2}", b: "{0,1,2}"}
      "{0,2}": {a: "{0,3}", b: "{0,1}"}
      "{0,1,2}": {a: "{0,2,3}", b: "{0,1,2,3}"}
      "{0,3}": {a: "{0}", b: "{0,1}"}
      "{0,1,3}": {a: "{0,2}", b: "{0,1,2}"}
      "{0,2,3}": {a: "{0,3}", b: "{0,1,3}"}
      "{0,1,2,3}": {a: "{0,2,3}", b: "{0,1,2,3}"}
  subsets-with-closure:  # closes the start only
    start: pq
    accept: [r]
    transitions:
      pq: {a: pq, b: r}
      r: {a: r}
  backwards: ba(a|b)*  # reverses the letters but not the order of the parts

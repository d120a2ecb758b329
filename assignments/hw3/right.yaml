answers:
  pairs:
    start: s
    accept: [f]
    transitions:
      s: {a: x, b: y}
      x: {b: f}
      y: {a: f}
      f: {ε: s}
  aa-or-bb:
    start: s
    accept: [f]
    transitions:
      s: {a: [s, x], b: [s, y]}
      x: {a: f}
      y: {b: f}
      f: {"a,b": f}
  one-missing:
    start: [no-a, no-b, no-c]
    accept: [no-a, no-b, no-c]
    transitions:
      no-a: {"b,c": no-a}
      no-b: {"a,c": no-b}
      no-c: {"a,b": no-c}
  no-empty-moves:
    start: p
    accept: [p, q, r]
    transitions:
      p: {a: p, b: q, c: r}
      q: {b: q, c: r}
      r: {c: r}
  eight-subsets:
    start: {0}
    accept: [{0,3}, {0,1,3}, {0,2,3}, {0,1,2,3}]
    transitions:
      {0}: {a: {0}, b: {0,1}}
      {0,1}: {a: {0,2}, b: {0,1,2}}
      {0,2}: {a: {0,3}, b: {0,1,3}}
      {0,1,2}: {a: {0,2,3}, b: {0,1,2,3}}
      {0,3}: {a: {0}, b: {0,1}}
      {0,1,3}: {a: {0,2}, b: {0,1,2}}
      {0,2,3}: {a: {0,3}, b: {0,1,3}}
      {0,1,2,3}: {a: {0,2,3}, b: {0,1,2,3}}
  subsets-with-closure:
    start: pq
    accept: [qr]
    transitions:
      pq: {a: pq, b: qr}
      qr: {a: qr, b: qr}
  backwards: (a|b)*ba

answers:
  prose:
    start: even
    accept: [even]
    transitions:
      even: {a: odd, b: even}
      odd: {a: even, b: odd}
    layout: {even: [60, 80], odd: [200, 80]}
  pieces: {regex: a(a|b)*b}
  places: {regex: ab|a(a|b)ab}
  counts:
    table: |
              a     b
      ->*zero up    down
        *up   -     zero
        *down level -
        *level -    down
  number: {start: e, accept: [o], transitions: {e: {0: e, 1: o}, o: {0: e, 1: o}}}
  combined: {regex: b|abb}
  listed: {start: e, accept: [o], transitions: {e: {a: o, b: e}, o: {a: e, b: o}}}
  among: {accepts: [ab, aab], rejects: [ba, ""]}
  run: {run: [{p}, {p, q}, {p}, {p, q}]}
  fooling: {fooling_set: a^n, suffix: b^i}
  pumping: {word: a^(p+1) b^p, pump: 0}
  decide-no: {word: a^p b b a^p, pump: 2}
  decide-yes: {regex: (aa)*b*}
  closure:
    for: p in Q; x in Σ
    start: new
    accept: s
    transitions:
      - new, ε -> p if p in F
      - δ(p, x), x -> p
  slip: {regex: (a|b)ab}

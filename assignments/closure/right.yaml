answers:
  product-and:
    start: q0
    accept: [q4]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q0, b: q3}
      q2: {a: q0, b: q4}
      q3: {a: q1, b: q5}
      q4: {a: q5, b: q5}
      q5: {a: q4, b: q4}
  product-or:
    start: q0
    accept: [q1, q2]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q2}
      q2: {a: q2, b: q0}
  product-minus:
    start: q0
    accept: [q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q3}
      q2: {a: q2, b: q2}
      q3: {a: q2, b: q3}
  complement-partial:
    start: q0
    accept: [q1, q2]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q2}
  reverse-a-dfa: "(a|b)*aba*"
  concat-two: "(a|b)((a|b)(a|b))*b(a|b)*"
  star-of-suffix: "((a|b)*bb)?"
  prefixes:
    start: q0
    accept: [q0, q1, q3]
    transitions:
      q0: {a: q1, b: q2, c: q2}
      q1: {a: q2, b: q3, c: q2}
      q2: {a: q2, b: q2, c: q2}
      q3: {a: q2, b: q2, c: q0}
  image:
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {"0": q1, "1": q2}
      q1: {"0": q1, "1": q0}
      q2: {"0": q2, "1": q2}
  product-xor:
    start: q0
    accept: [q3, q4]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q3}
      q2: {a: q4, b: q2}
      q3: {a: q1, b: q3}
      q4: {a: q4, b: q2}
  quotient: "(a|b)*ab(b(a|b)*)?"
  any-complement:
    for: q in Q; a in Σ
    start: s
    accept: q if q not in F
    transitions:
      - q, a -> δ(q, a)
  any-drop-first:
    for: q in Q; a in Σ
    start: δ(s, 0)
    accept: q if q in F
    transitions:
      - q, a -> δ(q, a)
  any-drop-last:
    for: q in Q; a in Σ
    start: s
    accept: q if δ(q, 01) in F
    transitions:
      - q, a -> δ(q, a)
  any-append:
    for: q in Q; a in Σ
    start: s
    accept: end
    transitions:
      - q, a -> δ(q, a)
      - q, 1 -> end if q in F
  any-flip:
    for: q in Q
    start: s
    accept: q if q in F
    transitions:
      - q, 0 -> δ(q, 1)
      - q, 1 -> δ(q, 0)
  any-undouble:
    for: q in Q; a in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, aa)
  any-reverse:
    for: q in Q; a in Σ
    start: q if q in F
    accept: s
    transitions:
      - δ(q, a), a -> q
  any-star:
    for: q in Q; a in Σ
    start: new
    accept: new
    transitions:
      - new, ε -> s
      - q, a -> δ(q, a)
      - q, ε -> new if q in F
  any-prefixes:
    for: q in Q; a in Σ
    start: (s, read)
    accept: (q, guess) if q in F
    transitions:
      - (q, read), a -> (δ(q, a), read)
      - (q, read), ε -> (q, guess)
      - (q, guess), ε -> (δ(q, a), guess)
  any-suffixes:
    for: q in Q; a in Σ
    start: (s, guess)
    accept: (q, read) if q in F
    transitions:
      - (q, guess), ε -> (δ(q, a), guess)
      - (q, guess), ε -> (q, read)
      - (q, read), a -> (δ(q, a), read)
  any-insert:
    for: q in Q; a in Σ
    start: (s, before)
    accept: (q, after) if q in F
    transitions:
      - (q, before), a -> (δ(q, a), before)
      - (q, before), 1 -> (q, after)
      - (q, after), a -> (δ(q, a), after)
  any-delete:
    for: q in Q; a in Σ
    start: (s, before)
    accept: (q, after) if q in F
    transitions:
      - (q, before), a -> (δ(q, a), before)
      - (q, before), ε -> (δ(q, a), after)
      - (q, after), a -> (δ(q, a), after)
  any-one-error:
    for: q in Q; a, b in Σ
    start: (s, before)
    accept: (q, after) if q in F
    transitions:
      - (q, before), a -> (δ(q, a), before)
      - (q, before), a -> (δ(q, b), after) if a != b
      - (q, after), a -> (δ(q, a), after)
  any-subsequences:
    for: q in Q; a in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, a)
      - q, ε -> δ(q, a)
  any-odd-positions:
    for: q in Q; a, b in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, ab)
  any-minimal-words:
    for: q in Q; a in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, a) if q not in F
  any-first-half:
    for: p, h, q in Q; a, b in Σ
    start: (s, h, h)
    accept: (h, h, q) if q in F
    transitions:
      - (p, h, q), a -> (δ(p, a), h, δ(q, b))
  any-square-root:
    for: p, h, q in Q; a in Σ
    start: (s, h, h)
    accept: (h, h, q) if q in F
    transitions:
      - (p, h, q), a -> (δ(p, a), h, δ(q, a))
  any-mirror-root:
    for: p, q in Q; a in Σ
    start: (s, q) if q in F
    accept: (q, q)
    transitions:
      - (p, δ(q, a)), a -> (δ(p, a), q)
  any-rotation:
    for: h, q in Q; a in Σ
    start: (h, h, tail)
    accept: (h, h, head)
    transitions:
      - (q, h, tail), a -> (δ(q, a), h, tail)
      - (q, h, tail), ε -> (s, h, head) if q in F
      - (q, h, head), a -> (δ(q, a), h, head)
  two-difference:
    for: p in Q1; q in Q2; a in Σ
    start: (s1, s2)
    accept: (p, q) if p in F1 and q not in F2
    transitions:
      - (p, q), a -> (δ1(p, a), δ2(q, a))
  two-concat:
    for: p in Q1; q in Q2; a in Σ
    start: s1
    accept: q if q in F2
    transitions:
      - p, a -> δ1(p, a)
      - p, ε -> s2 if p in F1
      - q, a -> δ2(q, a)
  two-shuffle:
    for: p in Q1; q in Q2; a in Σ
    start: (s1, s2)
    accept: (p, q) if p in F1 and q in F2
    transitions:
      - (p, q), a -> (δ1(p, a), q)
      - (p, q), a -> (p, δ2(q, a))
  two-alternate:
    for: p in Q1; q in Q2; a in Σ
    start: (s1, s2, first)
    accept: (p, q, first) if p in F1 and q in F2
    transitions:
      - (p, q, first), a -> (δ1(p, a), q, second)
      - (p, q, second), a -> (p, δ2(q, a), first)
  two-quotient:
    for: p in Q1; q in Q2; a in Σ
    start: s1
    accept: (p, q) if p in F1 and q in F2
    transitions:
      - p, a -> δ1(p, a)
      - p, ε -> (p, s2)
      - (p, q), ε -> (δ1(p, a), δ2(q, a))

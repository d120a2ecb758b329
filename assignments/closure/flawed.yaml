answers:
  product-and:  # A pair of states accepts only if both do.
    start: q0
    accept: [q0, q3, q4]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q0, b: q3}
      q2: {a: q0, b: q4}
      q3: {a: q1, b: q4}
      q4: {a: q4, b: q4}
  product-or:  # One condition is enough.
    start: q0
    accept: [q2]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q0}
  product-minus:  # The block ab has to occur.
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q1}
      q2: {a: q2, b: q2}
  complement-partial:  # Add the trap state before swapping.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q2}
  reverse-a-dfa: "(a|b)*ba(a|b)*"  # The arrows have to be turned round.
  concat-two: "(a|b)b(a|b)*"  # The first part may be longer than one symbol.
  star-of-suffix: "(a|b)*bb"  # A star always holds the empty string.
  prefixes: "(abc)*(a|ab)"  # A string is a prefix of itself.
  image: "(01)*|0*"  # The two replacements can be mixed.
  product-xor:  # Strings that meet both conditions are out.
    start: q0
    accept: [q1, q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q1}
      q2: {a: q3, b: q2}
      q3: {a: q3, b: q2}
  quotient: "(a|b)*ab"  # The string may contain abb already.
  # The start is made to accept, whether or not it did before.
  any-complement:
    for: q in Q; a in Σ
    start: s
    accept: [s, q if q not in F]
    transitions:
      - q, a -> δ(q, a)
  # This puts a 0 in front, where one was to be taken off.
  any-drop-first:
    for: q in Q; a in Σ
    start: new
    accept: q if q in F
    transitions:
      - q, a -> δ(q, a)
      - new, 0 -> s
  # The two symbols are taken in the wrong order.
  any-drop-last:
    for: q in Q; a in Σ
    start: s
    accept: q if δ(q, 10) in F
    transitions:
      - q, a -> δ(q, a)
  # The last transition is open to every state, accepting or not.
  any-append:
    for: q in Q; a in Σ
    start: s
    accept: end
    transitions:
      - q, a -> δ(q, a)
      - q, 1 -> end
  # Only the 0s are flipped.
  any-flip:
    for: q in Q
    start: s
    accept: q if q in F
    transitions:
      - q, 0 -> δ(q, 1)
      - q, 1 -> δ(q, 1)
  # The second copy is any symbol, not the same one.
  any-undouble:
    for: q in Q; a, b in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, ab)
  # Start and end are exchanged, but the arrows are not turned round.
  any-reverse:
    for: q in Q; a in Σ
    start: q if q in F
    accept: s
    transitions:
      - q, a -> δ(q, a)
  # The old start accepts, though a string may come back to it.
  any-star:
    for: q in Q; a in Σ
    start: s
    accept: s
    transitions:
      - q, a -> δ(q, a)
      - q, ε -> s if q in F
  # At most one further symbol is guessed.
  any-prefixes:
    for: q in Q; a in Σ
    start: (s, read)
    accept: (q, guess) if q in F
    transitions:
      - (q, read), a -> (δ(q, a), read)
      - (q, read), ε -> (q, guess)
      - (q, read), ε -> (δ(q, a), guess)
  # Every state is a start, even one that no string reaches.
  any-suffixes:
    for: q in Q; a in Σ
    start: (q, read)
    accept: (q, read) if q in F
    transitions:
      - (q, guess), ε -> (δ(q, a), guess)
      - (q, guess), ε -> (q, read)
      - (q, read), a -> (δ(q, a), read)
  # The inserted 1 is fed to the DFA too.
  any-insert:
    for: q in Q; a in Σ
    start: (s, before)
    accept: (q, after) if q in F
    transitions:
      - (q, before), a -> (δ(q, a), before)
      - (q, before), 1 -> (δ(q, 1), after)
      - (q, after), a -> (δ(q, a), after)
  # The missing symbol is read from the input.
  any-delete:
    for: q in Q; a in Σ
    start: (s, before)
    accept: (q, after) if q in F
    transitions:
      - (q, before), a -> (δ(q, a), before)
      - (q, before), a -> (δ(q, a), after)
      - (q, after), a -> (δ(q, a), after)
  # The changed symbol may be the same as before.
  any-one-error:
    for: q in Q; a, b in Σ
    start: (s, before)
    accept: (q, after) if q in F
    transitions:
      - (q, before), a -> (δ(q, a), before)
      - (q, before), a -> (δ(q, b), after)
      - (q, after), a -> (δ(q, a), after)
  # This inserts symbols, where they were to be deleted.
  any-subsequences:
    for: q in Q; a in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, a)
      - q, a -> q
  # The wrong symbol of each pair is kept.
  any-odd-positions:
    for: q in Q; a, b in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, ba)
  # Transitions into accepting states are cut, not those out of them.
  any-minimal-words:
    for: q in Q; a in Σ
    start: s
    accept: q if q in F
    transitions:
      - q, a -> δ(q, a) if δ(q, a) not in F
  # The second half is made to equal the first.
  any-first-half:
    for: p, h, q in Q; a, b in Σ
    start: (s, h, h)
    accept: (h, h, q) if q in F
    transitions:
      - (p, h, q), a -> (δ(p, a), h, δ(q, a))
  # Nothing checks that the first copy ends where the second began.
  any-square-root:
    for: p, h, q in Q; a in Σ
    start: (s, h, h)
    accept: (p, h, q) if q in F
    transitions:
      - (p, h, q), a -> (δ(p, a), h, δ(q, a))
  # The second part runs forwards.
  any-mirror-root:
    for: p, q in Q; a in Σ
    start: (s, q) if q in F
    accept: (q, q)
    transitions:
      - (p, q), a -> (δ(p, a), δ(q, a))
  # The head may end anywhere, not only where the tail began.
  any-rotation:
    for: h, q in Q; a in Σ
    start: (h, h, tail)
    accept: (q, h, head)
    transitions:
      - (q, h, tail), a -> (δ(q, a), h, tail)
      - (q, h, tail), ε -> (s, h, head) if q in F
      - (q, h, head), a -> (δ(q, a), h, head)
  # Either condition is taken to be enough.
  two-difference:
    for: p in Q1; q in Q2; a in Σ
    start: (s1, s2)
    accept: (p, q) if p in F1 or q not in F2
    transitions:
      - (p, q), a -> (δ1(p, a), δ2(q, a))
  # The first DFA's accepting states still accept.
  two-concat:
    for: p in Q1; q in Q2; a in Σ
    start: s1
    accept: [p if p in F1, q if q in F2]
    transitions:
      - p, a -> δ1(p, a)
      - p, ε -> s2 if p in F1
      - q, a -> δ2(q, a)
  # The second DFA cannot move without the first.
  two-shuffle:
    for: p in Q1; q in Q2; a in Σ
    start: (s1, s2)
    accept: (p, q) if p in F1 and q in F2
    transitions:
      - (p, q), a -> (δ1(p, a), q)
      - (p, q), a -> (δ1(p, a), δ2(q, a))
  # It accepts in the middle of a pair.
  two-alternate:
    for: p in Q1; q in Q2; a in Σ
    start: (s1, s2, first)
    accept: (p, q, second) if p in F1 and q in F2
    transitions:
      - (p, q, first), a -> (δ1(p, a), q, second)
      - (p, q, second), a -> (p, δ2(q, a), first)
  # The string of the second language is read, where it was to be guessed.
  two-quotient:
    for: p in Q1; q in Q2; a in Σ
    start: s1
    accept: (p, q) if p in F1 and q in F2
    transitions:
      - p, a -> δ1(p, a)
      - p, ε -> (p, s2)
      - (p, q), a -> (δ1(p, a), δ2(q, a))

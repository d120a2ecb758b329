answers:
  follow-one-tape:  # One step forgets to write, and the rest follow from it.
    run: [go abb, b go bb, bb go b, bba go _, bb back a, b back ba, b _ done a]
  follow-to-the-end:  # It stops half-way.
    run: [s aab, X p ab, Xa p b, X r aY]
  words-of-a-tape:  # It overlooks the b in the middle.
    accepts: [b, abb, aabbbb]
    rejects: [a, ba, aab]
  two-tapes-mirror:  # The second head moves on at the turn, which leaves a gap.
    start: copy
    accept: [done]
    transitions:
      - copy, a_ -> copy, aa, RR
      - copy, b_ -> copy, bb, RR
      - copy, __ -> mirror, __, LR
      - mirror, a_ -> mirror, aa, LR
      - mirror, b_ -> mirror, bb, LR
      - mirror, __ -> done, __, SS
  two-tapes-three-blocks:  # It does not count the last block.
    start: q0
    accept: [qa]
    transitions:
      - q0, a_ -> q1, a$, RR
      - q1, a_ -> q1, a1, RR
      - q1, b_ -> q2, b_, SL
      - q2, b1 -> q2, b1, RL
      - q2, b$ -> q3, b$, RS
      - q3, a$ -> q4, a$, RS
      - q4, a$ -> q4, a$, RS
      - q4, _$ -> qa, _$, SS
  one-way-rotate:  # It looks for a blank to the left of the input, where there is none.
    start: q0
    accept: [halt]
    transitions:
      q0: {"a,b → R": q0, "_ → L": q1}
      q1: {"_ → S": halt, "a → _, L": ca, "b → _, L": cb}
      ca: {"a,b → L": ca, "_ → a, S": halt}
      cb: {"a,b → L": cb, "_ → b, S": halt}
  recognize-majority:  # It also accepts a tie.
    start: q0
    accept: [qa]
    transitions:
      q0: {"X → R": q0, "a → X, R": q1, "b → X, R": q2, "_ → R": qa}
      q1: {"a,X → R": q1, "b → X, L": q3, "_ → S": qa}
      q2: {"b,X,_ → R": q2, "a → X, L": q3}
      q3: {"a,b,X → L": q3, "_ → R": q0}
  fix-endless-runs:  # It ends only one of the two loops.
    start: s
    accept: [yes]
    reject: [no]
    transitions:
      - s, a -> p, _, R
      - s, b -> t, b, R
      - p, a -> p, a, R
      - p, b -> p, b, R
      - p, _ -> q, _, L
      - q, b -> r, _, L
      - q, a -> no, a, L
      - q, _ -> no, _, L
      - r, a -> r, a, L
      - r, b -> r, b, L
      - r, _ -> s, _, R
      - t, b -> t, b, R
      - t, a -> u, a, L
      - t, _ -> yes, _, S
      - u, b -> t, b, R
  two-tapes-to-one:  # It insists that all of the first part is matched.
    start: q0
    accept: [qa]
    transitions:
      q0: {"a,b → R": q0, "c → R": q1}
      q1: {"y → R": q1, "_ → L": q7, "a → y, L": q2, "b → y, L": q3}
      q2: {"y → L": q2, "c → L": q4}
      q3: {"y → L": q3, "c → L": q5}
      q4: {"x → L": q4, "a → x, R": q6}
      q5: {"x → L": q5, "b → x, R": q6}
      q6: {"x → R": q6, "c → R": q1}
      q7: {"x,y,c → L": q7, "_ → R": qa}
  guess-the-middle:  # It compares the second half with the first one backwards.
    start: q0
    accept: [qa]
    transitions:
      - q0, a_ -> q0, aa, RR
      - q0, b_ -> q0, bb, RR
      - q0, a_ -> q1, a_, SL
      - q0, b_ -> q1, b_, SL
      - q0, __ -> q1, __, SL
      - q1, aa -> q1, aa, RL
      - q1, bb -> q1, bb, RL
      - q1, __ -> qa, __, SS

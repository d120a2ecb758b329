answers:
  follow-one-tape:
    run: [go abb, b go bb, ba go b, baa go _, ba back a, b back aa, back baa, done aa]
  follow-to-the-end:
    run: [s aab, X p ab, Xa p b, X r aY, r XaY, X s aY, XX p Y, XXY p _]
  words-of-a-tape:
    accepts: [b, abbb, aabbbbb]
    rejects: ["", ab, abb]
  two-tapes-mirror:
    start: q0
    accept: [halt]
    transitions:
      - q0, a_ -> q0, aa, RL
      - q0, b_ -> q0, bb, RL
      - q0, __ -> q1, __, LS
      - q1, a_ -> q1, aa, LL
      - q1, b_ -> q1, bb, LL
      - q1, __ -> halt, __, RR
  two-tapes-three-blocks:
    start: q0
    accept: [qa]
    transitions:
      - q0, a_ -> q1, a$, RR
      - q1, a_ -> q1, a1, RR
      - q1, b_ -> q2, b_, SL
      - q2, b1 -> q2, b1, RL
      - q2, b$ -> q3, b$, RS
      - q3, a$ -> q4, a$, RR
      - q4, a1 -> q4, a1, RR
      - q4, __ -> qa, __, SS
  one-way-rotate:
    start: q0
    accept: [halt]
    transitions:
      q0: {"a → A, R": q1, "b → B, R": q1, "_ → R": halt}
      q1: {"a,b → R": q1, "_ → L": q2}
      q2: {"a → L": ca, "b → L": cb, "A → a, R": halt, "B → b, R": halt}
      ca: {"a → L": ca, "b → a, R": xb, "A → a, R": halt, "B → a, R": fb}
      cb: {"b → L": cb, "a → b, R": xa, "B → b, R": halt, "A → b, R": fa}
      xb: {"a → b, L": ya}
      ya: {"a → L": ca}
      xa: {"b → a, L": yb}
      yb: {"b → L": cb}
      fb: {"a → b, R": halt}
      fa: {"b → a, R": halt}
  recognize-majority:
    start: q0
    accept: [qa]
    transitions:
      q0: {"X → R": q0, "a → X, R": q1, "b → X, R": q2, "_ → R": q0}
      q1: {"a,X → R": q1, "b → X, L": q3, "_ → S": qa}
      q2: {"b,X,_ → R": q2, "a → X, L": q3}
      q3: {"a,b,X → L": q3, "_ → R": q0}
  fix-endless-runs:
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
      - t, a -> no, a, L
      - t, _ -> yes, _, S
  two-tapes-to-one:
    start: q0
    accept: [qa]
    transitions:
      q0: {"a,b → R": q0, "c → R": q1}
      q1: {"y → R": q1, "_ → L": qa, "a → y, L": q2, "b → y, L": q3}
      q2: {"y → L": q2, "c → L": q4}
      q3: {"y → L": q3, "c → L": q5}
      q4: {"x → L": q4, "a → x, R": q6}
      q5: {"x → L": q5, "b → x, R": q6}
      q6: {"x → R": q6, "c → R": q1}
  guess-the-middle:
    start: q0
    accept: [qa]
    transitions:
      - q0, a_ -> q0, aa, RR
      - q0, b_ -> q0, bb, RR
      - q0, a_ -> q1, a_, SL
      - q0, b_ -> q1, b_, SL
      - q0, __ -> q1, __, SL
      - q1, aa -> q1, aa, SL
      - q1, ab -> q1, ab, SL
      - q1, ba -> q1, ba, SL
      - q1, bb -> q1, bb, SL
      - q1, a_ -> q2, a_, SR
      - q1, b_ -> q2, b_, SR
      - q1, __ -> q2, __, SR
      - q2, aa -> q2, aa, RR
      - q2, bb -> q2, bb, RR
      - q2, __ -> qa, __, SS

answers:
  compute-add-one:
    start: q0
    accept: [halt]
    transitions:
      - q0, 0 -> q0, 0, R
      - q0, 1 -> q0, 1, R
      - q0, _ -> q1, _, L
      - q1, 1 -> q1, 0, L
      - q1, 0 -> q2, 1, L
      - q1, _ -> q2, 1, L
      - q2, 0 -> q2, 0, L
      - q2, 1 -> q2, 1, L
      - q2, _ -> halt, _, R
  compute-unary-sum:
    start: first
    accept: [halt]
    transitions:
      first: {"+ → _, R": halt, "1 → _, R": join}
      join: {"1 → R": join, "+ → 1, R": halt}
  compute-sort:
    start: q0
    accept: [halt]
    transitions:
      q0: {"a → R": q0, "b → R": q1, "_ → L": halt}
      q1: {"b → R": q1, "_ → L": halt, "a → b, L": q2}
      q2: {"b → a, L": q3}
      q3: {"a,b → L": q3, "_ → R": q0}
  compute-close-gaps:
    start: mark
    accept: [halt]
    transitions:
      mark: {"a,b,c → R": mark, "_ → $, L": back}
      read: {"a → _, R": put_a, "b → _, R": put_b, "c → _, R": read, "$ → _, R": halt}
      put_a: {"a,b,c,$ → R": put_a, "_ → a, L": back}
      put_b: {"a,b,c,$ → R": put_b, "_ → b, L": back}
      back: {"a,b,c,$ → L": back, "_ → R": read}
  compute-copy:
    start: q0
    accept: [halt]
    transitions:
      q0: {"a,b → R": q0, "_ → #, L": q1}
      q1: {"a,b,#,X,Y → L": q1, "_ → R": q2}
      q2: {"X,Y → R": q2, "a → X, R": q3, "b → Y, R": q4, "# → L": q5}
      q3: {"a,b,# → R": q3, "_ → a, L": q1}
      q4: {"a,b,# → R": q4, "_ → b, L": q1}
      q5: {"X → a, L": q5, "Y → b, L": q5, "_ → R": halt}
  compute-reverse:
    start: l
    accept: [halt]
    transitions:
      l: {"a → _, R": ra, "b → _, R": rb, "A,B,_ → L": fin}
      ra: {"a,b → R": ra, "A,B,_ → L": sa}
      rb: {"a,b → R": rb, "A,B,_ → L": sb}
      sa: {"a → A, L": la, "b → A, L": lb, "_ → A, L": fin}
      sb: {"a → B, L": la, "b → B, L": lb, "_ → B, L": fin}
      la: {"a,b → L": la, "_ → A, R": l}
      lb: {"a,b → L": lb, "_ → B, R": l}
      fin: {"A,B → L": fin, "_ → R": low}
      low: {"A → a, R": low, "B → b, R": low, "_ → S": halt}
  compute-compare:
    start: q0
    accept: [halt]
    transitions:
      q0: {"1 → x, R": q1, "# → R": q4}
      q1: {"1 → R": q1, "# → R": q2}
      q2: {"x → R": q2, "1 → x, L": q3, "_ → g, S": halt}
      q3: {"1,x,# → L": q3, "_ → R": q6}
      q6: {"x → R": q6, "1,# → S": q0}
      q4: {"x → R": q4, "_ → e, S": halt, "1 → _, L": q5}
      q5: {"x,# → l, S": halt}
  compute-to-binary:
    start: start
    accept: [halt]
    transitions:
      start: {"_ → 0, S": halt, "1 → S": mark}
      mark: {"1 → u, R": mark, "_ → L": home}
      home: {"u,x → L": home, "0,1,_ → R": even}
      even: {"x → R": even, "u → x, R": odd, "_ → L": put0}
      odd: {"x → R": odd, "u → R": even, "_ → L": put1}
      put0: {"u,x,0,1 → L": put0, "_ → 0, R": any}
      put1: {"u,x,0,1 → L": put1, "_ → 1, R": any}
      any: {"0,1,x → R": any, "u → L": home, "_ → L": wipe}
      wipe: {"x → _, L": wipe, "0,1 → S": halt}
  compute-product:
    start: q0
    accept: [halt]
    transitions:
      q0: {"1 → a, R": q1, "x → R": q7}
      q1: {"1 → R": q1, "x → R": q2}
      q2: {"1 → b, R": q3, "_ → L": q6}
      q3: {"1 → R": q3, "_ → R": q4}
      q4: {"1 → R": q4, "_ → 1, L": q5}
      q5: {"1,_ → L": q5, "b → R": q2}
      q6: {"b → 1, L": q6, "1,x → L": q6, "a → R": q0}
      q7: {"1 → R": q7, "_ → R": halt}

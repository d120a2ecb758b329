answers:
  tape-third-last:
    start: q0
    accept: [qa]
    reject: [qr]
    transitions:
      q0: {"a,b → R": q0, "_ → L": q1}
      q1: {"a,b → _, L": q2, "_ → R": qr}
      q2: {"a,b → _, L": q3, "_ → R": qr}
      q3: {"a → R": qa, "b,_ → R": qr}
  tape-two-blocks:
    start: q0
    accept: [qa]
    transitions:
      - q0, a -> q1, X, R
      - q0, Y -> q3, Y, R
      - q0, _ -> qa, _, R
      - q1, a -> q1, a, R
      - q1, Y -> q1, Y, R
      - q1, b -> q2, Y, L
      - q2, a -> q2, a, L
      - q2, Y -> q2, Y, L
      - q2, X -> q0, X, R
      - q3, Y -> q3, Y, R
      - q3, _ -> qa, _, R
  tape-palindromes:
    start: l
    accept: [acc]
    transitions:
      l: {"a → _, R": ra, "b → _, R": rb, "_ → R": acc}
      ra: {"a,b → R": ra, "_ → L": ca}
      rb: {"a,b → R": rb, "_ → L": cb}
      ca: {"a → _, L": r, "_ → R": acc}
      cb: {"b → _, L": r, "_ → R": acc}
      r: {"a → _, L": la, "b → _, L": lb, "_ → R": acc}
      la: {"a,b → L": la, "_ → R": da}
      lb: {"a,b → L": lb, "_ → R": db}
      da: {"a → _, R": l, "_ → R": acc}
      db: {"b → _, R": l, "_ → R": acc}
  tape-equal-counts:
    start: q0
    accept: [qa]
    reject: [qr]
    transitions:
      q0: {"b,x → R": q0, "a → x, L": q1, "_ → L": q4}
      q1: {"a,b,x → L": q1, "_ → R": q2}
      q2: {"a,x → R": q2, "b → x, L": q3, "_ → L": qr}
      q3: {"a,b,x → L": q3, "_ → R": q0}
      q4: {"x → L": q4, "b → L": qr, "_ → R": qa}
  tape-brackets:
    start: open
    accept: [acc]
    transitions:
      - open, ( -> close, O, R
      - open, C -> open, C, R
      - open, _ -> acc, _, S
      - close, ( -> close, (, R
      - close, C -> close, C, R
      - close, ) -> back, C, L
      - back, ( -> back, (, L
      - back, C -> back, C, L
      - back, O -> open, O, R
  tape-three-blocks:
    start: s
    accept: [acc]
    transitions:
      s: {"a → R": as}
      as: {"a → R": as, "b → R": bs}
      bs: {"b → R": bs, "c → R": cs}
      cs: {"c → R": cs, "_ → L": home}
      home: {"a,b,c,x → L": home, "_ → R": xa}
      xa: {"x → R": xa, "a → x, R": xb, "_ → L": acc}
      xb: {"a,x → R": xb, "b → x, R": xc}
      xc: {"b,x → R": xc, "c → x, L": home}
  tape-marked-copy:
    start: end
    accept: [acc]
    transitions:
      end: {"a,b,# → R": end, "_ → L": take}
      take: {"a → _, L": la, "b → _, L": lb, "# → L": rest}
      la: {"a,b → L": la, "# → L": ma}
      lb: {"a,b → L": lb, "# → L": mb}
      ma: {"x → L": ma, "a → x, R": ret}
      mb: {"x → L": mb, "b → x, R": ret}
      ret: {"a,b,x,# → R": ret, "_ → L": take}
      rest: {"x → L": rest, "_ → R": acc}
  tape-powers-of-two:
    start: start
    accept: [acc]
    reject: [rej]
    transitions:
      start: {"a → S": pass_0}
      pass_0: {"x → R": pass_0, "a → x, R": pass_1}
      pass_1: {"x → R": pass_1, "_ → S": acc, "a → R": even}
      even: {"x → R": even, "a → x, R": odd, "_ → L": home}
      odd: {"x → R": odd, "a → R": even, "_ → S": rej}
      home: {"a,x → L": home, "_ → R": pass_0}
  tape-products:
    start: s
    accept: [acc]
    transitions:
      s: {"a → R": as}
      as: {"a → R": as, "b → R": bs}
      bs: {"b → R": bs, "c → R": cs}
      cs: {"c → R": cs, "_ → L": home}
      home: {"a,b,c → L": home, "_ → R": na}
      na: {"a → _, R": nb, "b → R": fin}
      nb: {"a → R": nb, "b → y, R": end, "c,_ → L": undo}
      end: {"b,c → R": end, "_ → L": cut}
      cut: {"c → _, L": ret}
      ret: {"b,c → L": ret, "y → R": nb}
      undo: {"y → b, L": undo, "a → L": undo, "_ → R": na}
      fin: {"b → R": fin, "_ → S": acc}
  fix-longer-first-block:
    start: first
    accept: [yes]
    reject: [no]
    transitions:
      - first, a -> right, _, R
      - right, a -> right, a, R
      - right, b -> right, b, R
      - right, _ -> last, _, L
      - last, b -> left, _, L
      - last, _ -> yes, _, S
      - left, a -> left, a, L
      - left, b -> left, b, L
      - left, _ -> first, _, R
      - last, a -> rest, a, L
      - rest, a -> rest, a, L
      - rest, _ -> yes, _, R
      - rest, b -> no, b, R

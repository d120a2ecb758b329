answers:
  tape-third-last:  # It turns back one cell too few.
    start: q0
    accept: [qa]
    transitions:
      q0: {"a,b → R": q0, "_ → L": q1}
      q1: {"a,b → L": q2}
      q2: {"a → R": qa}
  tape-two-blocks:  # Once the a's are used up, it does not look at what is left.
    start: q0
    accept: [qa]
    transitions:
      - q0, a -> q1, X, R
      - q0, Y -> qa, Y, R
      - q0, _ -> qa, _, R
      - q1, a -> q1, a, R
      - q1, Y -> q1, Y, R
      - q1, b -> q2, Y, L
      - q2, a -> q2, a, L
      - q2, Y -> q2, Y, L
      - q2, X -> q0, X, R
  tape-palindromes:  # It forgets the strings of odd length.
    start: first
    accept: [yes]
    transitions:
      first: {"_ → S": yes, "a → _, R": has_a, "b → _, R": has_b}
      has_a: {"a,b → R": has_a, "_ → L": want_a}
      has_b: {"a,b → R": has_b, "_ → L": want_b}
      want_a: {"a → _, L": back}
      want_b: {"b → _, L": back}
      back: {"a,b → L": back, "_ → R": first}
  tape-equal-counts:  # The search for a b does not stop at the end of the string.
    start: q0
    accept: [qa]
    reject: [qr]
    transitions:
      q0: {"b,x → R": q0, "a → x, L": q1, "_ → L": q4}
      q1: {"a,b,x → L": q1, "_ → R": q2}
      q2: {"a,x → R": q2, "b → x, L": q3, "_ → R": q2}
      q3: {"a,b,x → L": q3, "_ → R": q0}
      q4: {"x → L": q4, "b → L": qr, "_ → R": qa}
  tape-brackets:  # At the end, it does not look for brackets that are still open.
    start: scan
    accept: [yes]
    transitions:
      - scan, ( -> scan, (, R
      - scan, X -> scan, X, R
      - scan, ) -> match, X, L
      - scan, _ -> yes, _, S
      - match, X -> match, X, L
      - match, ( -> scan, X, R
  tape-three-blocks:  # It crosses off one of each, but never checks the order.
    start: xa
    accept: [acc]
    transitions:
      xa: {"x → R": xa, "a → x, R": xb, "_ → L": acc}
      xb: {"a,x → R": xb, "b → x, R": xc}
      xc: {"b,x → R": xc, "c → x, L": home}
      home: {"a,b,c,x → L": home, "_ → R": xa}
  tape-marked-copy:  # On its way to the next symbol, it cannot pass those that it crossed off.
    start: end
    accept: [acc]
    transitions:
      end: {"a,b,# → R": end, "_ → L": take}
      take: {"a → _, L": la, "b → _, L": lb, "# → L": rest}
      la: {"a,b → L": la, "# → L": ma}
      lb: {"a,b → L": lb, "# → L": mb}
      ma: {"x → L": ma, "a → x, R": ret}
      mb: {"b → x, R": ret}
      ret: {"a,b,x,# → R": ret, "_ → L": take}
      rest: {"x → L": rest, "_ → R": acc}
  tape-powers-of-two:  # It halves the number without noticing a remainder.
    start: start
    accept: [acc]
    transitions:
      start: {"a → S": pass_0}
      pass_0: {"x → R": pass_0, "a → x, R": pass_1}
      pass_1: {"x → R": pass_1, "_ → S": acc, "a → R": even}
      even: {"x → R": even, "a → x, R": odd, "_ → L": home}
      odd: {"x → R": odd, "a → R": even, "_ → L": home}
      home: {"a,x → L": home, "_ → R": pass_0}
  tape-products:  # It does not restore the b's for the next a.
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
      undo: {"y → L": undo, "a → L": undo, "_ → R": na}
      fin: {"b → R": fin, "_ → S": acc}
  fix-longer-first-block:  # It fixes only the first of the two faults.
    start: first
    accept: [yes]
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

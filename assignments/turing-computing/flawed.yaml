answers:
  compute-add-one:  # A carry out of the first bit is lost.
    start: q0
    accept: [halt]
    transitions:
      - q0, 0 -> q0, 0, R
      - q0, 1 -> q0, 1, R
      - q0, _ -> q1, _, L
      - q1, 1 -> q1, 0, L
      - q1, 0 -> halt, 1, L
      - q1, _ -> halt, _, R
  compute-unary-sum:  # It takes for granted that the first number is not 0.
    start: first
    accept: [halt]
    transitions:
      first: {"1 → _, R": join}
      join: {"1 → R": join, "+ → 1, R": halt}
  compute-sort:  # It makes only one pass of swaps.
    start: q0
    accept: [halt]
    transitions:
      q0: {"a → R": q0, "b → R": q1, "_ → L": halt}
      q1: {"b → R": q1, "_ → L": halt, "a → b, L": q2}
      q2: {"b → a, R": q0}
  compute-close-gaps:  # It blanks out the c's, and leaves the gaps.
    start: scan
    accept: [halt]
    transitions:
      scan: {"a,b → R": scan, "c → _, R": scan, "_ → S": halt}
  compute-copy:  # It leaves its marks in the first copy.
    start: q0
    accept: [halt]
    transitions:
      q0: {"a,b → R": q0, "_ → #, L": q1}
      q1: {"a,b,#,X,Y → L": q1, "_ → R": q2}
      q2: {"X,Y → R": q2, "a → X, R": q3, "b → Y, R": q4, "# → L": halt}
      q3: {"a,b,# → R": q3, "_ → a, L": q1}
      q4: {"a,b,# → R": q4, "_ → b, L": q1}
  compute-reverse:  # Where it should write a b, it writes an a.
    start: first
    accept: [done]
    transitions:
      first: {"a,b → R": next, "_ → S": done}
      next: {"X → R": next, "a → X, L": put_a, "b → X, L": put_b, "_ → L": clean}
      put_a: {"a,b,X → L": put_a, "_ → a, R": return}
      put_b: {"a,b,X → L": put_b, "_ → a, R": return}
      return: {"a,b → R": return, "X → R": next}
      clean: {"X → _, L": clean, "a,b → S": done}
  compute-compare:  # It moves on after writing a verdict, so the head is past it.
    start: q0
    accept: [halt]
    transitions:
      q0: {"1 → x, R": q1, "# → R": q4}
      q1: {"1 → R": q1, "# → R": q2}
      q2: {"x → R": q2, "1 → x, L": q3, "_ → g, R": halt}
      q3: {"1,x,# → L": q3, "_ → R": q6}
      q6: {"x → R": q6, "1,# → S": q0}
      q4: {"x → R": q4, "_ → e, R": halt, "1 → _, L": q5}
      q5: {"x,# → l, S": halt}
  compute-to-binary:  # Its counter starts empty, so nothing is written for 0.
    start: mark
    accept: [done]
    transitions:
      mark: {"1,_ → L": fence}
      fence: {"_ → #, R": end}
      end: {"0,1,# → R": end, "_ → L": take}
      take: {"1 → _, L": left, "# → _, S": done}
      left: {"1 → L": left, "# → L": carry}
      carry: {"1 → 0, L": carry, "0,_ → 1, R": end}
  compute-product:  # It does not restore the second number, so that is copied only once.
    start: q0
    accept: [halt]
    transitions:
      q0: {"1 → a, R": q1, "x → R": q7}
      q1: {"1 → R": q1, "x → R": q2}
      q2: {"1 → b, R": q3, "b → R": q2, "_ → L": q6}
      q3: {"1 → R": q3, "_ → R": q4}
      q4: {"1 → R": q4, "_ → 1, L": q5}
      q5: {"1,_ → L": q5, "b → R": q2}
      q6: {"b → L": q6, "1,x → L": q6, "a → R": q0}
      q7: {"1,b → R": q7, "_ → R": halt}

# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Turing machines that compute
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: compute-add-one
    type: turing
    points: 4
    alphabet: ["0", "1"]
    output: tape
    inputs: {regex: 0|1(0|1)*}
    prompt: >-
      The input is a number in binary, with its most significant bit first and no leading zero. Build a
      Turing machine that adds one to it.
    reference:
      turing:
        start: end
        accept: [done]
        transitions:
          end: {"0,1 → R": end, "_ → L": carry}
          carry: {"1 → 0, L": carry, "0,_ → 1, S": done}
    accepts: ["0", "1011", "111"]

  - id: compute-unary-sum
    type: turing
    points: 4
    alphabet: ["1", "+"]
    output: tape
    inputs: {regex: 1*\+1*}
    prompt: >-
      The input is $m$ 1's, a plus sign and $n$ 1's, where $m, n \ge 0$. Build a Turing machine that
      leaves $m + n$ 1's, with no gap between them.
    reference:
      turing:
        start: scan
        accept: [done]
        transitions:
          scan: {"1 → R": scan, "+ → 1, R": scan, "_ → L": trim}
          trim: {"1 → _, S": done}
    accepts: ["11+111", "+1", "+"]

  - id: compute-sort
    type: turing
    points: 4
    output: tape
    prompt: >-
      Build a Turing machine that sorts its input, so that all the a's come before all the b's.
    reference:
      turing:
        start: skip
        accept: [done]
        transitions:
          skip: {"a → R": skip, "b → R": seek, "_ → S": done}
          seek: {"b → R": seek, "a → b, L": back, "_ → S": done}
          back: {"b → L": back, "a,_ → R": put}
          put: {"b → a, R": skip}
    accepts: [babba, bb, ""]

  - id: compute-close-gaps
    type: turing
    points: 4
    alphabet: [a, b, c]
    output: tape
    prompt: >-
      Build a Turing machine that deletes every c from its input, and shifts the other symbols together
      so that no gap is left.
    reference:
      turing:
        start: find
        accept: [done]
        transitions:
          find: {"a,b → R": find, "c → L": gap, "_ → S": done}
          gap: {"a → c, R": carry_a, "b → c, R": carry_b, "_ → R": drop}
          carry_a: {"c → a, L": moved}
          carry_b: {"c → b, L": moved}
          moved: {"c → L": gap}
          drop: {"c → _, R": find}
    accepts: [acbcca, cc, ba]

  - id: compute-copy
    type: turing
    points: 4
    output: tape
    prompt: Build a Turing machine that turns $w$ into $w \# w$.
    reference:
      turing:
        start: mark
        accept: [done]
        transitions:
          mark: {"a,b → R": mark, "_ → #, L": back}
          back: {"a,b,# → L": back, "_ → R": next, "A → a, R": next, "B → b, R": next}
          next: {"a → A, R": put_a, "b → B, R": put_b, "# → S": done}
          put_a: {"a,b,# → R": put_a, "_ → a, L": back}
          put_b: {"a,b,# → R": put_b, "_ → b, L": back}
    accepts: [abb, ""]

  - id: compute-reverse
    type: turing
    points: 4
    output: tape
    prompt: Build a Turing machine that reverses its input.
    reference:
      turing:
        start: first
        accept: [done]
        transitions:
          first: {"a,b → R": next, "_ → S": done}
          next: {"X → R": next, "a → X, L": put_a, "b → X, L": put_b, "_ → L": clean}
          put_a: {"a,b,X → L": put_a, "_ → a, R": return}
          put_b: {"a,b,X → L": put_b, "_ → b, R": return}
          return: {"a,b → R": return, "X → R": next}
          clean: {"X → _, L": clean, "a,b → S": done}
    accepts: [aabab, b, ""]

  - id: compute-compare
    type: turing
    points: 4
    alphabet: ["1", "#"]
    output: from_head
    inputs: {regex: 1*#1*}
    prompt: >-
      The input is $m$ 1's, a `#` and $n$ 1's, where $m, n \ge 0$. Build a Turing machine whose output
      is `l` if $m$ is less than $n$, `e` if they are equal, and `g` if $m$ is greater.
    reference:
      turing:
        start: left
        accept: [done]
        transitions:
          left: {"1 → _, R": right, "# → R": no_left}
          right: {"1,# → R": right, "_ → L": last}
          last: {"1 → _, L": back, "# → R": more}
          back: {"1,# → L": back, "_ → R": left}
          more: {"_ → g, S": done}
          no_left: {"_ → e, S": done, "1 → R": less}
          less: {"1 → R": less, "_ → l, S": done}
    accepts: ["1#111", "11#11", "1#"]

  - id: compute-to-binary
    type: turing
    points: 6
    alphabet: ["1"]
    output: tape
    prompt: >-
      The input is $n$ 1's, where $n \ge 0$. Build a Turing machine that leaves $n$ in binary, with its
      most significant bit first and no leading zero.
    reference:
      turing:
        start: mark
        accept: [done]
        transitions:
          mark: {"1,_ → L": fence}
          fence: {"_ → #, L": zero}
          zero: {"_ → 0, R": end}
          end: {"0,1,# → R": end, "_ → L": take}
          take: {"1 → _, L": left, "# → _, S": done}
          left: {"1 → L": left, "# → L": carry}
          carry: {"1 → 0, L": carry, "0,_ → 1, R": end}
    accepts: ["", "1", "111111"]

  - id: compute-product
    type: turing
    points: 6
    alphabet: ["1", x]
    output: from_head
    inputs: {regex: 1*x1*}
    prompt: >-
      The input is $m$ 1's, an `x` and $n$ 1's, where $m, n \ge 0$. Build a Turing machine whose output
      is $m \cdot n$ 1's. It need not clear away its working to the left of the head.
    reference:
      turing:
        start: mark
        accept: [done]
        transitions:
          mark: {"1,x → R": mark, "_ → #, L": home}
          home: {"1,x → L": home, "_ → R": next}
          next: {"1 → _, R": skip, "x → _, R": clear}
          skip: {"1 → R": skip, "x → R": pick}
          pick: {"1 → Y, R": append, "# → L": reset}
          append: {"1,# → R": append, "_ → 1, L": return}
          return: {"1,# → L": return, "Y → R": pick}
          reset: {"Y → 1, L": reset, "x → L": home}
          clear: {"1 → _, R": clear, "# → _, R": done}
    accepts: [11x111, x11, 1x1]

samples:
  - {file: right.yaml, score: 40}
  - {file: flawed.yaml, score: 21.4}

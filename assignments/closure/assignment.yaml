# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Products and closure operations
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: product-and
    type: dfa
    points: 6
    prompt: The string has even length and contains bb.
    reference: {all_of: [{length: even}, {contains: bb}]}
    also:
      - {regex: "((a|b)(a|b))*(bb|(a|b)bb(a|b))((a|b)(a|b))*"}
    accepts: [bb, abba]
    rejects: ["", abb]
    mistakes:
      - language: {any_of: [{length: even}, {contains: bb}]}
        message: A pair of states accepts only if both do.

  - id: product-or
    type: dfa
    points: 6
    prompt: The string ends in a, or has an odd number of b's, or both.
    reference: {any_of: [{ends_with: a}, {count: {of: b, is: odd}}]}
    also:
      - {regex: "(a|b)*a|a*b(a|ba*b)*"}
    accepts: [a, b, ba]
    rejects: ["", abb]
    mistakes:
      - language: {all_of: [{ends_with: a}, {count: {of: b, is: odd}}]}
        message: One condition is enough.

  - id: product-minus
    type: dfa
    points: 6
    prompt: The string contains ab but not ba.
    reference: {all_of: [{contains: ab}, {not: {contains: ba}}]}
    also:
      - {regex: "a+b+"}
    accepts: [ab, aabb]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "a*b*"}
        message: The block ab has to occur.

  - id: complement-partial
    type: dfa
    points: 6
    prompt: Build a DFA for the strings over a and b that this one rejects. A missing transition rejects.
    given:
      start: p
      accept: [p]
      transitions:
        p: {a: q}
        q: {b: p}
    reference: {not: {star: {words: [ab]}}}
    also:
      - {regex: "(ab)*(a|b(a|b)*|aa(a|b)*)"}
    accepts: [a, abb]
    rejects: ["", abab]
    mistakes:
      - language: {regex: "(ab)*a"}
        message: Add the trap state before swapping.

  - id: reverse-a-dfa
    type: language
    points: 6
    prompt: Describe the reversals of the strings that this DFA accepts.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: p, b: q}
        q: {a: r}
        r: {a: r, b: r}
    reference: {reverse: {regex: "a*ba(a|b)*"}}
    also:
      - {regex: "(a|b)*aba*"}
    accepts: [ab, baba]
    rejects: ["", ba]
    mistakes:
      - language: {regex: "(a|b)*ba(a|b)*"}
        message: The arrows have to be turned round.

  - id: concat-two
    type: language
    points: 6
    prompt: The string is $uv$, where $u$ has odd length and $v$ starts with b.
    reference: {concat: [{length: odd}, {starts_with: b}]}
    also:
      - {regex: "(a|b)((a|b)(a|b))*b(a|b)*"}
    accepts: [ab, aaaba]
    rejects: [b, baba]
    mistakes:
      - language: {regex: "(a|b)b(a|b)*"}
        message: The first part may be longer than one symbol.

  - id: star-of-suffix
    type: language
    points: 6
    prompt: The string is in $L^*$, where $L$ holds the strings that end in bb.
    reference: {star: {ends_with: bb}}
    also:
      - {regex: "((a|b)*bb)?"}
    accepts: ["", abb]
    rejects: [b, bba]
    mistakes:
      - language: {regex: "(a|b)*bb"}
        message: A star always holds the empty string.

  - id: prefixes
    type: language
    points: 6
    alphabet: [a, b, c]
    prompt: >-
      The string is a prefix of some string made of copies of abc. Empty and whole prefixes count.
    reference: {concat: [{star: {words: [abc]}}, {words: ["", a, ab]}]}
    also:
      - start: p
        accept: [p, q, r]
        transitions:
          p: {a: q}
          q: {b: r}
          r: {c: p}
    accepts: ["", abca]
    rejects: [b, ac]
    mistakes:
      - language: {regex: "(abc)*(a|ab)"}
        message: A string is a prefix of itself.

  - id: image
    type: language
    points: 6
    alphabet: ["0", "1"]
    prompt: >-
      The string comes from some string over a and b, possibly empty, by replacing each a with 01 and
      each b with 0.
    reference: {star: {words: ["01", "0"]}}
    also:
      - {not: {any_of: [{starts_with: "1"}, {contains: "11"}]}}
    accepts: ["", "0010"]
    rejects: ["1", "011"]
    mistakes:
      - language: {regex: "(01)*|0*"}
        message: The two replacements can be mixed.

  - id: product-xor
    type: dfa
    points: 8
    prompt: >-
      Exactly one of these holds: the string starts with a; the string ends in a.
    reference: {regex: "a(a|b)*b|b(a|b)*a"}
    also:
      - all_of:
          - {any_of: [{starts_with: a}, {ends_with: a}]}
          - {not: {all_of: [{starts_with: a}, {ends_with: a}]}}
    accepts: [ab, bba]
    rejects: ["", a]
    mistakes:
      - language: {regex: "a(a|b)*|(a|b)*a"}
        message: Strings that meet both conditions are out.

  - id: quotient
    type: language
    points: 8
    prompt: Appending one b to the string gives a string that contains abb.
    reference: {any_of: [{contains: abb}, {ends_with: ab}]}
    also:
      - {regex: "(a|b)*ab(b(a|b)*)?"}
    accepts: [ab, abba]
    rejects: ["", aba]
    mistakes:
      - language: {regex: "(a|b)*ab"}
        message: The string may contain abb already.

  - id: any-complement
    type: closure
    points: 4
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      the strings that are not in $L$.
      If $L = \{0\}$, that is every string but $0$.
    reference:
      for: q in Q; a in Σ
      start: s
      accept: q if q not in F
      transitions:
        - q, a -> δ(q, a)

  - id: any-drop-first
    type: closure
    points: 4
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{w : 0w \in L\}$.
      From $011$ comes $11$, and from $10$ nothing.
    reference:
      for: q in Q; a in Σ
      start: δ(s, 0)
      accept: q if q in F
      transitions:
        - q, a -> δ(q, a)

  - id: any-drop-last
    type: closure
    points: 4
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{w : w01 \in L\}$.
      From $1101$ comes $11$.
    reference:
      for: q in Q; a in Σ
      start: s
      accept: q if δ(q, 01) in F
      transitions:
        - q, a -> δ(q, a)

  - id: any-append
    type: closure
    points: 4
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{w1 : w \in L\}$.
      From $00$ comes $001$.
    reference:
      for: q in Q; a in Σ
      start: s
      accept: end
      transitions:
        - q, a -> δ(q, a)
        - q, 1 -> end if q in F

  - id: any-flip
    type: closure
    points: 4
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      the strings of $L$ with every $0$ turned into $1$ and every $1$ into $0$.
      From $001$ comes $110$.
    reference:
      for: q in Q
      start: s
      accept: q if q in F
      transitions:
        - q, 0 -> δ(q, 1)
        - q, 1 -> δ(q, 0)

  - id: any-undouble
    type: closure
    points: 4
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{a_1 \dots a_n : a_1 a_1 \dots a_n a_n \in L\}$.
      From $0011$ comes $01$, and from $010$ nothing.
    reference:
      for: q in Q; a in Σ
      start: s
      accept: q if q in F
      transitions:
        - q, a -> δ(q, aa)

  - id: any-reverse
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{w^R : w \in L\}$.
      From $001$ comes $100$.
    reference:
      for: q in Q; a in Σ
      start: q if q in F
      accept: s
      transitions:
        - δ(q, a), a -> q

  - id: any-star
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $L^*$.
      If $L = \{01\}$, it has $\varepsilon$, $01$ and $0101$.
    reference:
      for: q in Q; a in Σ
      start: new
      accept: new
      transitions:
        - new, ε -> s
        - q, a -> δ(q, a)
        - q, ε -> new if q in F

  - id: any-prefixes
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      the prefixes of the strings of $L$.
      From $01$ come $\varepsilon$, $0$ and $01$.
    reference:
      for: q in Q; a in Σ
      start: (s, read)
      accept: (q, guess) if q in F
      transitions:
        - (q, read), a -> (δ(q, a), read)
        - (q, read), ε -> (q, guess)
        - (q, guess), ε -> (δ(q, a), guess)

  - id: any-suffixes
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      the suffixes of the strings of $L$.
      From $01$ come $\varepsilon$, $1$ and $01$.
    reference:
      for: q in Q; a in Σ
      start: (s, guess)
      accept: (q, read) if q in F
      transitions:
        - (q, guess), ε -> (δ(q, a), guess)
        - (q, guess), ε -> (q, read)
        - (q, read), a -> (δ(q, a), read)

  - id: any-insert
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{x1y : xy \in L\}$.
      From $00$ come $100$, $010$ and $001$.
    reference:
      for: q in Q; a in Σ
      start: (s, before)
      accept: (q, after) if q in F
      transitions:
        - (q, before), a -> (δ(q, a), before)
        - (q, before), 1 -> (q, after)
        - (q, after), a -> (δ(q, a), after)

  - id: any-delete
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{xy : xay \in L \text{ for some symbol } a\}$.
      From $011$ come $11$ and $01$.
    reference:
      for: q in Q; a in Σ
      start: (s, before)
      accept: (q, after) if q in F
      transitions:
        - (q, before), a -> (δ(q, a), before)
        - (q, before), ε -> (δ(q, a), after)
        - (q, after), a -> (δ(q, a), after)

  - id: any-one-error
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      the strings that differ from some string of $L$ in exactly one position.
      From $00$ come $10$ and $01$.
    reference:
      for: q in Q; a, b in Σ
      start: (s, before)
      accept: (q, after) if q in F
      transitions:
        - (q, before), a -> (δ(q, a), before)
        - (q, before), a -> (δ(q, b), after) if a != b
        - (q, after), a -> (δ(q, a), after)

  - id: any-subsequences
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      the strings left by deleting any number of symbols from a string of $L$.
      From $010$ come $00$, $1$ and $\varepsilon$, among others.
    reference:
      for: q in Q; a in Σ
      start: s
      accept: q if q in F
      transitions:
        - q, a -> δ(q, a)
        - q, ε -> δ(q, a)

  - id: any-odd-positions
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{a_1 \dots a_n : a_1 b_1 \dots a_n b_n \in L \text{ for some symbols } b_i\}$.
      From $0111$ comes $01$.
    reference:
      for: q in Q; a, b in Σ
      start: s
      accept: q if q in F
      transitions:
        - q, a -> δ(q, ab)

  - id: any-minimal-words
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      the strings of $L$ that have no proper prefix in $L$.
      If $L = \{0, 01, 11\}$, they are $0$ and $11$.
    reference:
      for: q in Q; a in Σ
      start: s
      accept: q if q in F
      transitions:
        - q, a -> δ(q, a) if q not in F

  - id: any-first-half
    type: closure
    points: 8
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{x : xy \in L \text{ for some } y \text{ with } |y| = |x|\}$.
      From $0111$ comes $01$, and from $011$ nothing.
    reference:
      for: p, h, q in Q; a, b in Σ
      start: (s, h, h)
      accept: (h, h, q) if q in F
      transitions:
        - (p, h, q), a -> (δ(p, a), h, δ(q, b))

  - id: any-square-root
    type: closure
    points: 8
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{w : ww \in L\}$.
      From $0101$ comes $01$, and from $0110$ nothing.
    reference:
      for: p, h, q in Q; a in Σ
      start: (s, h, h)
      accept: (h, h, q) if q in F
      transitions:
        - (p, h, q), a -> (δ(p, a), h, δ(q, a))

  - id: any-mirror-root
    type: closure
    points: 8
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{w : ww^R \in L\}$.
      From $0110$ comes $01$.
    reference:
      for: p, q in Q; a in Σ
      start: (s, q) if q in F
      accept: (q, q)
      transitions:
        - (p, δ(q, a)), a -> (δ(p, a), q)

  - id: any-rotation
    type: closure
    points: 8
    alphabet: ["0", "1"]
    prompt: |
      Given a DFA for $L$, build an NFA for
      $\{yx : xy \in L\}$.
      From $001$ come $001$, $010$ and $100$.
    reference:
      for: h, q in Q; a in Σ
      start: (h, h, tail)
      accept: (h, h, head)
      transitions:
        - (q, h, tail), a -> (δ(q, a), h, tail)
        - (q, h, tail), ε -> (s, h, head) if q in F
        - (q, h, head), a -> (δ(q, a), h, head)

  - id: two-difference
    type: closure
    points: 4
    alphabet: ["0", "1"]
    prompt: |
      Given DFAs for $L_1$ and $L_2$, build an NFA for
      $L_1 \setminus L_2$.
      From $\{0, 1\}$ and $\{1\}$ comes $\{0\}$.
    reference:
      for: p in Q1; q in Q2; a in Σ
      start: (s1, s2)
      accept: (p, q) if p in F1 and q not in F2
      transitions:
        - (p, q), a -> (δ1(p, a), δ2(q, a))

  - id: two-concat
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given DFAs for $L_1$ and $L_2$, build an NFA for
      $L_1 L_2$.
      From $0$ and $11$ comes $011$.
    reference:
      for: p in Q1; q in Q2; a in Σ
      start: s1
      accept: q if q in F2
      transitions:
        - p, a -> δ1(p, a)
        - p, ε -> s2 if p in F1
        - q, a -> δ2(q, a)

  - id: two-shuffle
    type: closure
    points: 6
    alphabet: ["0", "1"]
    prompt: |
      Given DFAs for $L_1$ and $L_2$, build an NFA for
      the strings made by interleaving a string of $L_1$ with a string of $L_2$, keeping the order within each.
      From $00$ and $1$ come $100$, $010$ and $001$.
    reference:
      for: p in Q1; q in Q2; a in Σ
      start: (s1, s2)
      accept: (p, q) if p in F1 and q in F2
      transitions:
        - (p, q), a -> (δ1(p, a), q)
        - (p, q), a -> (p, δ2(q, a))

  - id: two-alternate
    type: closure
    points: 8
    alphabet: ["0", "1"]
    prompt: |
      Given DFAs for $L_1$ and $L_2$, build an NFA for
      $\{a_1 b_1 \dots a_n b_n : a_1 \dots a_n \in L_1, b_1 \dots b_n \in L_2\}$.
      From $00$ and $11$ comes $0101$.
    reference:
      for: p in Q1; q in Q2; a in Σ
      start: (s1, s2, first)
      accept: (p, q, first) if p in F1 and q in F2
      transitions:
        - (p, q, first), a -> (δ1(p, a), q, second)
        - (p, q, second), a -> (p, δ2(q, a), first)

  - id: two-quotient
    type: closure
    points: 8
    alphabet: ["0", "1"]
    prompt: |
      Given DFAs for $L_1$ and $L_2$, build an NFA for
      $\{x : xy \in L_1 \text{ for some } y \in L_2\}$.
      From $011$ and $1$ comes $01$.
    reference:
      for: p in Q1; q in Q2; a in Σ
      start: s1
      accept: (p, q) if p in F1 and q in F2
      transitions:
        - p, a -> δ1(p, a)
        - p, ε -> (p, s2)
        - (p, q), ε -> (δ1(p, a), δ2(q, a))

samples:
  - {file: right.yaml, score: 218}
  - {file: flawed.yaml, score: 115.68}

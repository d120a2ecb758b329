# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: Misconceptions
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: subset-of-regular
    type: choice
    points: 2
    prompt: Every subset of a regular language is regular.
    right: false
    solution: |
      Every language over $\{a, b\}$ is a subset of the regular language $\{a, b\}^*$, and that
      includes $\{a^n b^n \mid n \ge 0\}$. Having fewer strings does not make a language simpler.

  - id: bounded-blocks
    type: choice
    points: 2
    prompt: |
      The language $\{a^n b^n \mid 0 \le n \le 1000\}$ is regular.
    right: true
    solution: |
      It has just 1001 strings, and the union of those strings is a regex for it. A DFA cannot count
      without limit, but it can count up to any bound that is fixed beforehand.

  - id: complement-of-nonregular
    type: choice
    points: 2
    prompt: The complement of a language that is not regular is never regular.
    right: true
    solution: |
      The complement of a regular language is regular. So if the complement of $L$ were regular,
      then its own complement, which is $L$, would be regular too.

  - id: who-chooses
    type: choice
    points: 3
    prompt: |
      You are using the pumping lemma to prove that a language is not regular. Which of these may
      **you** choose, so that your proof need not cover every possibility?
    options:
      a: The pumping length $p$
      b: The string $w$ of the language, with $|w| \ge p$
      c: The split $w = xyz$, with $|xy| \le p$ and $|y| \ge 1$
      d: The exponent $i$ in $x y^i z$
    right: [b, d]
    solution: |
      The lemma says that for some $p$, every long string of the language has some split that pumps
      for every $i$. To refute that, show that for every $p$ there is some string such that for every
      split, some $i$ leads out of the language. You choose wherever the refutation says "some".

  - id: just-the-empty-word
    type: choice
    points: 3
    prompt: |
      Which of these languages are equal to $\{\varepsilon\}$?
    options:
      a: $\emptyset$
      b: $\emptyset^*$
      c: $\{\varepsilon\}^*$
      d: The concatenation of $\emptyset$ and $\{\varepsilon\}$
      e: The union of $\emptyset$ and $\{\varepsilon\}$
    right: [b, c, e]
    solution: |
      $\emptyset$ has no string, whereas $\{\varepsilon\}$ has one. A star may always take zero
      pieces, which gives $\varepsilon$, and neither star here can give anything longer.
      A concatenation needs a string from each side, so with $\emptyset$ it is empty. A union with
      $\emptyset$ changes nothing.

  - id: infinite-union
    type: choice
    points: 2
    prompt: |
      Whenever each of the infinitely many languages $L_0, L_1, L_2, \ldots$ is regular, so is
      their union.
    right: false
    solution: |
      Let $L_n$ hold only the string $a^n b^n$. Each is regular, but their union is
      $\{a^n b^n \mid n \ge 0\}$. Closure under the union of two languages extends by induction to any
      finite number of them, and no further.

  - id: one-accepting-state
    type: choice
    points: 2
    prompt: Every regular language is accepted by some DFA that has at most one accepting state.
    right: false
    solution: |
      Take $\{\varepsilon, a\}$. The start state must accept, so if no other state does, reading
      $a$ leads back to the start. Then $aa$ is accepted too. With an NFA the claim would hold:
      add ε-transitions from the old accepting states to a single new one.

  - id: finitely-many-more
    type: choice
    points: 2
    prompt: Adding finitely many strings to a language that is not regular never makes it regular.
    right: true
    solution: |
      Let $F$ be the finite set of strings that are new to $L$, so that $L$ is $L \cup F$ without $F$.
      Finite languages are regular, and so is the difference of two regular languages.
      If $L \cup F$ were regular, then, $L$ would be regular.

  - id: swapped-marks
    type: choice
    points: 3
    prompt: |
      $N$ is an NFA with no ε-transitions. $M$ is a copy of $N$ in which the accepting states are made
      non-accepting, and all the others accepting. Whatever $N$ is, $M$ accepts exactly which strings?
    options:
      a: Those that $N$ does not accept
      b: Those that no run of $N$ reads to the end
      c: Those that some run of $N$ reads to the end, finishing in a non-accepting state
      d: Those that $N$ accepts
    right: c
    solution: |
      $M$ has the same runs as $N$, and accepts when one of them reads the whole string and finishes
      in a state that was non-accepting in $N$. That need not be the complement. A string with a run
      of each kind is accepted by both machines, and a string on which every run gets stuck by
      neither. The swap is safe in a complete DFA, where each string has exactly one run.

  - id: size-after-subsets
    type: choice
    points: 3
    prompt: |
      $N$ is an NFA with 5 states over $\{a, b\}$, and $D$ is the smallest complete DFA for its
      language. Which claim holds for **every** such $N$?
    options:
      a: $D$ has at most 32 states.
      b: $D$ has exactly 32 states.
      c: $D$ has at most 10 states.
      d: $D$ has at least 5 states.
    right: a
    solution: |
      The subset construction gives a complete DFA with a state for each of the $2^5 = 32$ sets, and
      $D$ is no larger. It may be much smaller: if $N$ has no accepting state, $D$ has one state.
      It may also have more than 10: "the fourth symbol from the end is $a$" has an NFA with 5
      states, but a DFA needs 16.

  - id: regular-with-nonregular
    type: choice
    points: 3
    prompt: |
      The language $A$ is regular, and $B$ is not. Whatever they are, which of these is **certain**
      not to be regular?
    options:
      a: The union $A \cup B$
      b: The set of strings that are in exactly one of $A$ and $B$
      c: The intersection $A \cap B$
      d: The concatenation $AB$
    right: b
    solution: |
      Let $C$ hold the strings that are in exactly one of $A$ and $B$. Then $B$ holds the strings that
      are in exactly one of $A$ and $C$, so if $C$ were regular, $B$ would be. The other three can
      be regular: the union when $A$ holds every string, and the intersection and the concatenation
      when $A$ is empty.

  - id: laws-of-star
    type: choice
    points: 3
    prompt: |
      Which of these equations hold for **all** regular languages $A$ and $B$?
    options:
      a: $(A^*)^* = A^*$
      b: $(A \cup B)^* = A^* \cup B^*$
      c: $(AB)^* = A^* B^*$
      d: $(A^* B^*)^* = (A \cup B)^*$
      e: $(A \cap B)^* = A^* \cap B^*$
    right: [a, d]
    solution: |
      In (a), both sides are the strings made of any number of pieces from $A$. In (d), both are the
      strings made of pieces from $A$ and $B$ in any order.

      With $A = \{a\}$ and $B = \{b\}$, the string $abab$ is on the left of (b) and of (c), but on the
      right of neither. With $A = \{a\}$ and $B = \{aa\}$, the string $aa$ is on the right of (e)
      only.

  - id: star-of-nonregular
    type: choice
    points: 2
    prompt: |
      There is a language $L$ that is not regular, but whose star $L^*$ is regular.
    right: true
    solution: |
      Take $\{a^n b^n \mid n \ge 0\}$, and add the strings $a$ and $b$. Two more strings cannot make it
      regular, but its star is now $\{a, b\}^*$. Closure under star says that $L^*$ is regular if
      $L$ is, and nothing about the other direction.

  - id: word-to-pump
    type: choice
    points: 3
    prompt: |
      You want to prove by the pumping lemma that $L = \{uu \mid u \in \{a, b\}^*\}$ is not regular.
      With which string does the proof succeed, however large the pumping length $p$ is?
    options:
      a: $a^p a^p$
      b: $a^p b^p$
      c: $(ab)^p (ab)^p$
      d: $a^p b a^p b$
    right: d
    solution: |
      In $a^p b a^p b$, any $y$ among the first $p$ symbols lies in the first block of $a$'s.
      Pumping it gives $a^m b a^p b$ with $m \ne p$, which is not in $L$.

      The string $a^p b^p$ is not in $L$, so the lemma says nothing about it. Once $p \ge 4$, the
      other two have a split that stays in $L$ however it is pumped: $y = aa$ in $a^p a^p$, and
      $y = abab$ in $(ab)^p (ab)^p$.

  - id: pumping-converse
    type: choice
    points: 2
    prompt: |
      Suppose that there is a $p \ge 1$ such that every string of $L$ with at least $p$ symbols can be
      split as $xyz$, with $|xy| \le p$ and $|y| \ge 1$, so that $x y^i z$ is in $L$ for every
      $i \ge 0$. Then $L$ must be regular.
    right: false
    solution: |
      Every regular language can be pumped, but so can some others. Over $\{a, b, c\}$, let $L$ hold
      the strings $a^k b^m c^n$ in which $k \ne 1$ or $m = n$, and let $p = 2$. Pump the opening $aa$
      if $k = 2$, and otherwise the first symbol: the string stays in $L$.

      Yet $L$ is not regular, since its intersection with $a b^* c^*$ is
      $\{a b^n c^n \mid n \ge 0\}$.

samples:
  - {file: right.yaml, score: 37}
  - {file: flawed.yaml, score: 5.46}

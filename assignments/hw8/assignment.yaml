# yaml-language-server: $schema=../../schemas/assignment.schema.json
format: 2
title: "Homework 8: the limits of finite memory"
description: |
  Throughout, the alphabet is $\{a, b\}$. Parts 2b, 3c and 4b ask for a **short written argument**,
  which the course staff will mark. A few sentences are enough for each. You may use any theorem
  from the course, other than the one that you are asked to prove, if you say which.
alphabet: [a, b]
regex_syntax: unix
problems:
  - id: "1"
    title: Reading an NFA
    prompt: This question is about the NFA $N$, whose states are $p$, $q$ and $r$.
    given:
      start: p
      accept: [r]
      transitions:
        p: {a: [q, r], b: p}
        q: {b: p}
    parts:
      - id: 1a
        type: words
        points: 3
        prompt: Which of the strings does $N$ accept?
        among: ["", a, aa, ab, ba, aba, baab, abbaba]

      - id: 1b
        type: regex
        points: 4
        prompt: Give a regex for the language of $N$.
        also:
          - {regex: (ab|b)*a}
        accepts: [bba, ababa]
        rejects: [b, abaa]

      - id: 1c
        type: choice
        points: 3
        prompt: Which of these changes, each made **by itself**, leave the language of $N$ the same?
        options:
          a: Making $p$ accepting as well
          b: Making $q$ accepting as well
          c: Adding a transition from $r$ to $p$ on $b$
          d: Adding a transition from $r$ to $r$ on $a$
        right: [b, c]
        solution: |
          The strings that can lead to $q$ are just those that can lead to $r$. So $q$ may accept as
          $r$ does, and $r$ may have the transition that $q$ has. The first change adds $\varepsilon$ to
          the language, and the last adds $aa$.

  - id: "2"
    title: The subset construction
    prompt: The NFA $N$ accepts the strings that end in $bab$.
    given:
      start: p
      accept: [s]
      transitions:
        p: {a: p, b: [p, q]}
        q: {a: r}
        r: {b: s}
    parts:
      - id: 2a
        type: subset
        points: 6
        prompt: Turn $N$ into a DFA by the subset construction.
        accepts: [bab, babab]
        rejects: [ab, babb]

      - id: 2b
        type: manual
        points: 4
        prompt: Prove that **every** DFA for this language has at least four states.
        rubric:
          - {for: Names four strings that need different states, points: 1}
          - {for: Gives a suffix that separates each of the six pairs, points: 2}
          - {for: Says why separated strings cannot lead to the same state, points: 1}
        solution: |
          Take $\varepsilon$, $b$, $ba$ and $bab$. The empty suffix separates $bab$ from the other
          three, the suffix $b$ separates $ba$ from $\varepsilon$ and from $b$, and the suffix $ab$
          separates $b$ from $\varepsilon$. If two strings led to the same state, a DFA would give
          them the same verdict after any suffix. So these four lead to four different states.

      - id: 2c
        type: choice
        points: 2
        prompt: |
          Now apply the subset construction to **any** NFA. A set of its states is an accepting
          state of the DFA exactly when which of these holds?
        options:
          a: All its members are accepting.
          b: It holds all the accepting states.
          c: At least one of its members is accepting.
          d: Exactly one of its members is accepting.
        right: c
        solution: |
          The set holds every state in which a run on the string so far can end, and an NFA accepts
          if even one such run ends in an accepting state.

  - id: "3"
    title: Complements
    prompt: |
      Swapping an automaton's marks makes its accepting states non-accepting, and all the others
      accepting. Let $L$ hold the strings that do **not** contain the block $abb$.
    parts:
      - id: 3a
        type: counterexample
        points: 2
        prompt: |
          This NFA was made by swapping the marks of an NFA for the strings that contain $abb$.
          Show that its language is not $L$.
        given:
          start: p
          accept: [p, q, r]
          transitions:
            p: {a: [p, q], b: p}
            q: {b: r}
            r: {b: s}
            s: {a: s, b: s}
        reference: {not: {contains: abb}}

      - id: 3b
        type: dfa
        points: 5
        prompt: Build a DFA for $L$.
        reference: {not: {contains: abb}}
        accepts: ["", bbab]
        rejects: [abb, baabba]

      - id: 3c
        type: manual
        points: 3
        prompt: |
          Prove that swapping the marks of a complete DFA always gives the complement of its
          language. Point out the step of your proof that fails for an NFA.
        rubric:
          - {for: Says that each string has exactly one run, points: 1}
          - {for: Concludes that exactly one of the two machines accepts it, points: 1}
          - {for: Notes that in an NFA a string may have several runs or none, points: 1}
        solution: |
          In a complete DFA each string has exactly one run, and the swap does not change it. Its last
          state is accepting in exactly one of the two machines, so exactly one accepts the string.
          The first step fails for an NFA, where a string may have several runs, or none.

  - id: "4"
    title: Beyond finite memory
    prompt: |
      Let $A = \{a^n b^m \mid n \le 2m\}$. Let $B$ hold all the strings with at most twice as many $a$'s
      as $b$'s, in any order.
    parts:
      - id: 4a
        type: nonregular
        points: 5
        prompt: Prove that $A$ is not regular.
        reference: {set: a^n b^m, where: n <= 2m}
        accepts: [aab, abb]
        rejects: [aaab, ba]

      - id: 4b
        type: manual
        points: 3
        prompt: |
          Take it as known that $A$ is not regular. Use a closure property, and **no pumping**, to
          prove that $B$ is not regular either.
        rubric:
          - {for: Writes A as the intersection of B with a regular language, points: 2}
          - {for: Gets a contradiction from closure under intersection, points: 1}
        solution: |
          $A$ is the intersection of $B$ with the regular language $a^* b^*$. If $B$ were regular,
          that intersection would be regular, and it is not. Saying only that $A \subseteq B$ proves
          nothing, since $A$ is also a subset of $\{a, b\}^*$.

samples:
  - {file: right.yaml, score: 30}
  - {file: flawed.yaml, score: 17}

# The written answers, 2b, 3c and 4b, score 0 until staff mark them.
answers:
  1a: {accepts: [a, ba, aba, abbaba], rejects: ["", aa, ab, baab]}
  1b:
    regex: (b|ab)*a
  1c:
    choice: [b, c]
  2a:
    start: "{p}"
    accept: ["{p,q,s}"]
    transitions:
      "{p}": {a: "{p}", b: "{p,q}"}
      "{p,q}": {a: "{p,r}", b: "{p,q}"}
      "{p,r}": {a: "{p}", b: "{p,q,s}"}
      "{p,q,s}": {a: "{p,r}", b: "{p,q}"}
  2b:
    text: |
      Consider ε, b, ba and bab. Only bab is in the language, so it differs from the rest.
      Adding b puts ba into the language, but neither ε nor b. Adding ab puts b into it, but not ε.
      Strings that reach the same state are treated alike from then on, so these reach four states.
  2c:
    choice: c
  3a:
    word: abb
  3b:
    start: none
    accept: [none, a, ab]
    transitions:
      none: {a: a, b: none}
      a: {a: a, b: ab}
      ab: {a: a, b: abb}
      abb: {a: abb, b: abb}
  3c:
    text: |
      A string has exactly one run in a complete DFA, and it is the same run after the swap.
      It ends in a state that accepts in just one of the two machines, so just one accepts the string.
      "Exactly one run" is false for an NFA: there can be none, or runs that end both ways.
  4a:
    word: a^(2p) b^p
    pump: 2
  4b:
    text: |
      Suppose that B is regular. So is a*b*, and regular languages are closed under intersection.
      The strings of B that match a*b* are exactly those of A, so A would be regular. It is not.

answers:
  1a:  # stops as soon as one run gets stuck
    {accepts: [a, ba], rejects: ["", aa, ab, aba, baab, abbaba]}
  1b:  # forgets the loop at p
    regex: (ab)*a
  1c:  # thinks that a new accepting state always adds strings
    choice: [c]
  2a:  # starts afresh after the accepting state
    start: "{p}"
    accept: ["{p,q,s}"]
    transitions:
      "{p}": {a: "{p}", b: "{p,q}"}
      "{p,q}": {a: "{p,r}", b: "{p,q}"}
      "{p,r}": {a: "{p}", b: "{p,q,s}"}
      "{p,q,s}": {a: "{p}", b: "{p,q}"}
  2b:  # speaks of one DFA only
    text: The subset construction gives four states, so no DFA can have fewer.
  2c:  # wants every run to accept
    choice: a
  3a:  # a string on which the two agree
    word: ab
  3b:  # forgets that the a of aba may begin the block
    start: none
    accept: [none, a, ab]
    transitions:
      none: {a: a, b: none}
      a: {a: a, b: ab}
      ab: {a: none, b: abb}
      abb: {a: abb, b: abb}
  3c:  # restates the claim
    text: After the swap, accepted strings are rejected and rejected strings are accepted.
  4a:  # pumps down, which stays in the language
    word: a^(2p) b^p
    pump: 0
  4b:  # takes a superset of a non-regular language to be non-regular
    text: B contains A, and A is not regular, so B is not regular.

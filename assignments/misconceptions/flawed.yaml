answers:
  subset-of-regular:  # takes smaller to mean simpler
    choice: true
  bounded-blocks:  # knows the shape, and overlooks the bound
    choice: false
  complement-of-nonregular:  # thinks that closure says nothing about other languages
    choice: false
  who-chooses:  # picks a convenient split
    choice: [b, c, d]
  just-the-empty-word:  # takes the star of nothing to be nothing
    choice: [c, e]
  infinite-union:  # carries the induction to infinity
    choice: true
  one-accepting-state:  # remembers the construction for NFAs
    choice: true
  finitely-many-more:  # confuses it with adding a regular language
    choice: false
  swapped-marks:  # treats the NFA as a DFA
    choice: a
  size-after-subsets:  # takes the bound for the size
    choice: b
  regular-with-nonregular:  # thinks that the hard part survives a union
    choice: a
  laws-of-star:  # distributes the star over a union
    choice: [a, b, d]
  star-of-nonregular:  # uses closure backwards
    choice: false
  word-to-pump:  # tries only splits with one a
    choice: a
  pumping-converse:  # reads the lemma as "if and only if"
    choice: true

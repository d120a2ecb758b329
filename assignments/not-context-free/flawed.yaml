answers:
  doubled-middle:  # The factor of two is missing, so the string is not in the language.
    word: a^p b^p c^p
    pump: 2
  three-counts:  # The opponent takes v = abc.
    word: (abc)^p
    pump: 2
  rising-blocks:  # More c's keep the string in the language.
    word: a^p b^p c^p
    pump: 2
  crossed-pairs:  # One b does not keep the a's far from the c's.
    word: a^p b c^p d
    pump: 2
  said-twice:  # This shows that it is not regular. Here v and y can lie on either side of the 1.
    word: 0^p 1 0^p 1
    pump: 2
  square-length:  # p need not be a square.
    word: a^p
    pump: 2
  found-after-mark:  # With v and y in the last b's, the search still succeeds.
    word: "a^p b^p # a^p b^p"
    pump: 2

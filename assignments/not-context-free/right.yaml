answers:
  doubled-middle:
    word: a^p b^(2p) c^p
    pump: 2
  three-counts:
    word: a^p b^p c^p
    pump: 0
  rising-blocks:
    word: a^p b^p c^p
    pump: [0, 2]
  crossed-pairs:
    word: a^p b^p c^p d^p
    pump: uv^2xy^2z
  said-twice:
    word: 0^p 1^p 0^p 1^p
    pump: 0
  square-length:
    word: a^(p^2)
    pump: 2
  found-after-mark:
    word: "a^p b^p # a^p b^p"
    pump: 0 or 2

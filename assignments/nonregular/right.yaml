answers:
  equal-blocks:
    fooling_set: 0^n
    suffix: 1^i
  more-zeros:
    word: 0^(p+1) 1^p
    pump: 0
  fewer-zeros:
    word: 0^p 1^(p+1)
    pump: 2
  double-ones:
    fooling_set: 0^n
    suffix: 1^(2i)
  not-double:
    fooling_set: 0^(2n)
    suffix: 1^i
  unequal-blocks:
    word: 0^p 1^(p+p!)
    pump: 1 + p!/|y|
  equal-counts:
    word: 0^p 1^p
    pump: 2
  under-twice:
    fooling_set: 0^(2n)
    suffix: 1^(i+1)
  palindromes:
    fooling_set: 0^n 1
    suffix: 0^i
  even-palindromes:
    word: 0^p 11 0^p
    pump: 2
  non-palindromes:
    fooling_set: 0^n 1
    suffix: 0^i
  copies:
    fooling_set: 0^n 1
    suffix: 0^i 1
  three-copies:
    word: (0^p 1)^3
    pump: 2
  squares:
    fooling_set: 0^(n^2)
    suffix: 0^(2i+1)
  powers-of-two:
    word: 0^(2^p)
    pump: 2
  factorials:
    word: 0^(p!)
    pump: 2
  sums:
    fooling_set: a^n
    suffix: c^i
  products:
    fooling_set: a^n b
    suffix: c^i
  three-blocks:
    word: a^p b^p c^p
    pump: 0
  either-pair:
    fooling_set: a^n
    suffix: b^i
  one-a-matches:
    fooling_set: a b^n
    suffix: c^i
  different-halves:
    fooling_set: "0^n #"
    suffix: 1^i
  not-equal-blocks:
    fooling_set: 0^n
    suffix: 1^j
  balanced-no-000:
    fooling_set: 1^n
    suffix: (001)^i
  same-ends:
    regex: 0(0|1)*0
  changes:
    regex: (0+(1+0+)*|1+(0+1+)*)?
  mirrored-ends:
    regex: 0[01]+0|1[01]+1
  same-parity:
    regex: (00)*(11)*|0(00)*1(11)*
  unary-copies:
    regex: (00)*
  marked-ends:
    fooling_set: 0^n 1
    suffix: 1 0^i
  at-least-as-many:
    word: 0^p 1^p
    pump: 0

answers:
  equal-blocks:  # This suffix completes neither member.
    fooling_set: 0^n
    suffix: 1^(i+j)
  more-zeros:  # More 0s keep the string in the language.
    word: 0^(p+1) 1^p
    pump: 2
  fewer-zeros:  # The string is not in the language.
    word: 0^p 1^p
    pump: 2
  double-ones:  # The factor of two is missing.
    fooling_set: 0^n
    suffix: 1^i
  not-double:  # This works only when j is 2i.
    fooling_set: 0^n
    suffix: 1^i
  unequal-blocks:  # A y of two symbols jumps over the equal case.
    word: 0^p 1^(p+1)
    pump: 2
  equal-counts:  # The opponent takes y = 01.
    word: (01)^p
    pump: 2
  under-twice:  # The inequality is strict.
    fooling_set: 0^(2n)
    suffix: 1^i
  palindromes:  # Every string of 0s is a palindrome.
    fooling_set: 0^n
    suffix: 0^i
  even-palindromes:  # The string has odd length.
    word: 0^p 1 0^p
    pump: 2
  non-palindromes:  # More 0s do not make a palindrome.
    word: 0^p 1
    pump: 2
  copies:  # The opponent takes y = 00.
    word: 0^p 0^p
    pump: 2
  three-copies:  # The string does not grow with p.
    word: 010101
    pump: 2
  squares:  # The next square is 2i + 1 away.
    fooling_set: 0^(n^2)
    suffix: 0^(2i)
  powers-of-two:  # 2p is seldom a power of two.
    word: 0^(2p)
    pump: 2
  factorials:  # One copy of y changes nothing.
    word: 0^(p!)
    pump: 1
  sums:  # The c's are missing.
    fooling_set: a^n
    suffix: b^i
  products:  # With no b, any number of a's will do.
    word: a^p
    pump: 2
  three-blocks:  # A single string is not an infinite set.
    fooling_set: abc
    suffix: c^i
  either-pair:  # The b's still match the c's.
    word: a^p b^p c^p
    pump: 2
  one-a-matches:  # The opponent pumps the a.
    word: a b^p c^p
    pump: 2
  different-halves:  # Equal halves are outside the language too.
    fooling_set: "0^n #"
    suffix: 0^i
  not-equal-blocks:  # Since i < j, the exponent is negative.
    fooling_set: 0^n
    suffix: 1^(i-j)
  balanced-no-000:  # From three 0s on, nothing can be completed.
    fooling_set: 0^n
    suffix: 1^i
  same-ends:  # w can take all but one 0 at each end.
    fooling_set: 0^n 1
    suffix: 0^i
  changes:  # The two counts never differ by more than one.
    fooling_set: (01)^n
    suffix: (10)^i
  mirrored-ends:  # One symbol is enough for w.
    word: 0^p 111 0^p
    pump: 2
  same-parity:  # Only the parity needs remembering.
    fooling_set: 0^n
    suffix: 1^i
  unary-copies:  # The opponent takes y = 00.
    word: 0^(2p)
    pump: 2
  marked-ends:  # The 1s keep w from taking the 0s.
    regex: 0+1(0|1)*10+
  at-least-as-many:  # A regex cannot compare the blocks.
    regex: 0*1*

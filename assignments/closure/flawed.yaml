answers:
  product-and:  # A pair of states accepts only if both do.
    start: q0
    accept: [q0, q3, q4]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q0, b: q3}
      q2: {a: q0, b: q4}
      q3: {a: q1, b: q4}
      q4: {a: q4, b: q4}
  product-or:  # One condition is enough.
    start: q0
    accept: [q2]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q0}
  product-minus:  # The block ab has to occur.
    start: q0
    accept: [q0, q1]
    transitions:
      q0: {a: q0, b: q1}
      q1: {a: q2, b: q1}
      q2: {a: q2, b: q2}
  complement-partial:  # Add the trap state before swapping.
    start: q0
    accept: [q1]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q2, b: q0}
      q2: {a: q2, b: q2}
  reverse-a-dfa: "(a|b)*ba(a|b)*"  # The arrows have to be turned round.
  concat-two: "(a|b)b(a|b)*"  # The first part may be longer than one symbol.
  star-of-suffix: "(a|b)*bb"  # A star always holds the empty word.
  prefixes: "(abc)*(a|ab)"  # A word is a prefix of itself.
  image: "(01)*|0*"  # The two replacements can be mixed.
  product-xor:  # Words that meet both conditions are out.
    start: q0
    accept: [q1, q3]
    transitions:
      q0: {a: q1, b: q2}
      q1: {a: q1, b: q1}
      q2: {a: q3, b: q2}
      q3: {a: q3, b: q2}
  quotient: "(a|b)*ab"  # The word may contain abb already.

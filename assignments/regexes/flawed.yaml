answers:
  a-first-b-last: "a+b+"  # Anything may stand between the two ends.
  odd-length: "(a|b)(aa|bb)*"  # The two symbols of a pair may differ.
  two-bs-or-more: "(a|b)*bb(a|b)*"  # The b's need not be neighbours.
  no-ab: "a*|b*"  # An a may follow a b.
  star-binds-tightly:  # Applies the star to ab as a whole.
    accepts: [ab, abab]
    rejects: [b, aa]
  as-in-threes: "(b*ab*ab*ab*)*"  # A string of b's alone has zero a's.
  alternating: "(ab)*|(ba)*"  # The length may be odd.
  not-ending-ba: "(a|b)*(aa|ab|bb)"  # Strings of fewer than two symbols qualify too.
  all-but-ab: "a?|(b|aa)(a|b)*"  # Longer strings may start with ab.
  shorten: "a*b*"  # After the first symbol, the order is free.
  nested-stars:  # Forgets that the outer star covers the inner b's.
    accepts: [b, aab]
    rejects: [abab, a]
  no-ac: "(b|c)*(a|b)*"  # A c may come after an a, if a b separates them.
  even-even: "(aa|bb|(ab|ba)(ab|ba))*"  # Equal pairs may stand between two unequal ones.

answers:
  a-first-b-last: "a(a|b)*b"
  odd-length: "(a|b)((a|b)(a|b))*"
  two-bs-or-more: "a*ba*b(a|b)*"
  no-ab: "b*a*"
  star-binds-tightly:
    accepts: [a, ba]
    rejects: [abab, b]
  as-in-threes: "(b|ab*ab*a)*"
  alternating: "b?(ab)*a?"
  not-ending-ba: "a?|(a|b)*(b|aa)"
  all-but-ab: "a?|(b|aa|ab(a|b))(a|b)*"
  shorten: "a(a|b)*"
  nested-stars:
    accepts: [b, abab]
    rejects: [ab, bb]
  no-ac: "(c|a*b)*a*"
  even-even: "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*"

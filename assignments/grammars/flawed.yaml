answers:
  more-bs-after: |  # The counts may be equal.
    S -> aSb | B
    B -> bB | ε
  two-for-one: S -> aSbb | ε  # n may not be 0.
  odd-palindromes: S -> aSa | bSb | a | b | ε  # These are all the palindromes.
  sum-in-the-middle: S -> aSb | bSc | ε  # One matching is nested in the other.
  between-n-and-2n: |  # The language is right, but there are four rules.
    S -> aSB | ε
    B -> b | bb
  uneven-blocks: |  # A surplus of b's is forgotten.
    S -> aSb | A
    A -> aA | a
  nested-brackets: "S -> (S) | [S] | ε"  # Nothing can stand side by side.
  prefix-sums: "E -> E+E | ~E | x"  # The + stands between its operands.
  one-a-ahead: |  # A part with equal counts may begin and end with the same symbol, as abba does.
    S -> EaE
    E -> aEb | bEa | ε
  one-match-or-other: |  # The two cases share a variable, so they mix.
    S -> XC | aSc | B
    X -> aXb | ε
    C -> cC | ε
    B -> bB | ε
  fix-never-behind: S -> aSb | aS | abS | ε  # After ab it can go on, but not after aabb.
  sort-by-grammar:  # T does not lead back to S, so baba has no derivation.
    accepts: ["", ba, abab, baba, aabb, abbaab, aababb]
    rejects: [abba, baab, ababab]
  refute-equal-counts:  # The grammar derives this string, by S -> abS.
    word: abba

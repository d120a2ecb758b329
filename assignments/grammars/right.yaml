answers:
  more-bs-after: |
    S → aSb | B
    B → bB | b
  two-for-one:
    - S -> aTbb
    - T -> S | ε
  odd-palindromes: |
    <word> ::= <middle> | a <word> a | b <word> b
    <middle> ::= a | b
  sum-in-the-middle:
    S: [A, C, AC, ε]
    A: [ab, aAb]
    C: [bc, bCc]
  between-n-and-2n: X → λ | a X b b | a X b
  uneven-blocks: |
    S -> AE | EB
    E -> aEb | eps
    A -> Aa | a
    B -> Bb | b
  nested-brackets: |
    S -> SP | ε
    P -> (S) | [S]
  prefix-sums: |
    Expr -> Op Expr | x
    Op -> ~ | + Expr
  one-a-ahead: |
    A -> a | aE | bAA
    E -> aB | bA
    B -> b | bE | aBB
  one-match-or-other: |
    S -> P | Q
    P -> Pc | M
    M -> aMb | ε
    Q -> aQc | N
    N -> Nb | ε
  fix-never-behind: S -> SS | aSb | a | ε
  sort-by-grammar:
    accepts: ["", ba, abab, aabb, abbaab, aababb]
    rejects: [baba, abba, baab, ababab]
  refute-equal-counts:
    word: bbaaaabb

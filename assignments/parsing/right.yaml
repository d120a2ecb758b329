answers:
  derive-blocks: S ⇒ LR ⇒ LbRc ⇒ aLbbRc ⇒ aLbbc ⇒ aaLbbbc ⇒ aabbbc
  derive-leftmost:
    derivation: [S, bA, bbAA, bbaA, bbaaS, bbaaaB, bbaaab]
  derive-rightmost: |
    E => T => T*F => T*x => F*x => (E)*x
      => (E+T)*x => (E+F)*x => (E+x)*x
      => (T+x)*x => (F+x)*x => (x+x)*x
  derive-lists:
    derivation:
      - S
      - (L)
      - (SL)
      - (xL)
      - (xSL)
      - (x(L)L)
      - (x()L)
      - (x()SL)
      - (x()xL)
      - (x()x)
  two-groupings:
    derivations:
      - E => E-E => x-E => x-E-E => x-y-E => x-y-x
      - E => E-E => E-E-E => x-E-E => x-y-E => x-y-x
  dangling-else:
    derivations:
      - [S, iSeS, iSes, iiSes, iises]
      - [S, iS, iiSeS, iiSes, iises]
  overlapping-cases:
    derivations:
      - S → X → aXb → aaXbb → aaaaabbb
      - S → Y → aaYb → aaaaYbb → aaaaabbb
  cyk-four:
    cyk:
      - [A, B, A, B]
      - [S, ∅, S]
      - [∅, ∅]
      - [S]
  cyk-five:
    cyk: |
      X, Z | Y | Y | X, Z | X, Z
      S | Z | S | X, Y
      X | Y | Z
      S, X | S, Y
      S, X
  cyk-rejected:
    cyk:
      - [[P], [Q, R], [P], [Q, R], [Q, R], [Q, R]]
      - [[S], [P, Q], [S], [R, S], [R, S]]
      - [[S], [R, S], [R], [S]]
      - [[R], [R, S], [R]]
      - [[R], [R, S]]
      - [[R]]

answers:
  derive-blocks:  # The last step removes two variables at once.
    S => LR => aLbR => aaLbbR => aaLbbbRc => aabbbc
  derive-leftmost:  # The second A is replaced before the first.
    S => bA => bbAA => bbAaS => bbaaS => bbaaaB => bbaaab
  derive-rightmost:  # The step from T to F is left out.
    E => T => T*F => T*x => (E)*x => (E+T)*x => (E+F)*x => (E+x)*x => (T+x)*x => (F+x)*x => (x+x)*x
  derive-lists:  # There is no rule L -> S.
    S => (L) => (SL) => (xL) => (xSL) => (x(L)L) => (x()L) => (x()S) => (x()x)
  two-groupings:  # These are two orders of one tree.
    derivations:
      - E => E-E => x-E => x-y
      - E => E-E => E-y => x-y
  dangling-else:  # The string has two trees, but both derivations give the else to the inner if.
    derivations:
      - S => iS => iiSeS => iiseS => iises
      - S => iS => iiSeS => iiSes => iises
  overlapping-cases:  # These are derivations of different strings.
    derivations:
      - S => X => aXb => aaaabb
      - S => Y => aaYb => aaabb
  cyk-four:  # The split in the middle is missed.
    cyk:
      - [A, B, A, B]
      - [S, ∅, S]
      - [∅, ∅]
      - [∅]
  cyk-five:  # The set for aa lacks Y, and the sets above it follow from that.
    cyk:
      - [[X, Z], [Y], [Y], [X, Z], [X, Z]]
      - [[S], [Z], [S], [X]]
      - [[X], [Y], []]
      - [[S, X], [S, Y]]
      - [[S, X]]
  cyk-rejected: |  # Only the split after the first symbol is tried.
    P | Q, R | P | Q, R | Q, R | Q, R
    S | P, Q | S | R, S | R, S
    S | ∅ | R | S
    ∅ | S | R
    R | S
    R

answers:
  rightward-even-as: |  # The string need not end in b.
    E -> aO | bE | ε
    O -> aE | bO
  leftward: |  # Each rule is turned round, which reverses the strings.
    S -> Sa | Tb
    T -> Tba | a
  chomsky-short: |  # One rule still has three variables.
    S -> ASY | BA
    Y -> BB
    A -> a
    B -> b
  chomsky-in-full: |  # The empty string is lost with the empty rules.
    S -> AR | BT | b
    R -> SC | c
    T -> BT | b
    A -> a
    B -> b
    C -> c
  greibach: |  # The new variable for the c's does not repeat.
    S -> aTB | aB | aTBC | aBC
    T -> aTB | aB
    B -> b
    C -> c
  one-tree-each: |  # The spare a's can still come from two places.
    S -> aS | T
    T -> aTb | aT | ε
  layered-operators: |  # Precedence is settled, but x+x+x can still be grouped in two ways.
    E -> E+E | T
    T -> T*T | F
    F -> (E) | x
  rules-from-moves: |  # The machine needs an a before the first c.
    S -> Mc
    M -> aMb | c
  refute-no-empty-rules:  # Both grammars derive this string.
    word: acabc

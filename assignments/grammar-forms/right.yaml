answers:
  rightward-even-as: |
    Even -> b Even | a Odd | b
    Odd -> b Odd | a Even
  leftward: |
    S -> Sba | Aba
    A -> Aa | ε
  chomsky-short: |
    S -> X Y | B A
    X -> A S
    Y -> B B
    A -> a
    B -> b
  chomsky-in-full: |
    S0 -> ε | A R | B T | b
    S -> A R | B T | b
    R -> S C | c
    T -> B T | b
    A -> a
    B -> b
    C -> c
  greibach: |
    S -> aR | aRC
    R -> b | aRB
    B -> b
    C -> c | cC
  one-tree-each: |
    S -> aSb | A
    A -> Aa | ε
  layered-operators: |
    Sum -> Product + Sum | Product
    Product -> Atom * Product | Atom
    Atom -> x | ( Sum )
  rules-from-moves: |
    S -> Mc
    M -> aMb | acb
  refute-no-empty-rules:
    word: abccaac

format: 2
title: Stacks and rules
alphabet: ab
feedback: repair
problems:
  - {id: pda, type: pda, prompt: As many b's follow., reference: &nested {grammar: S -> aSb | ε}}
  - {id: emptied, type: pda, prompt: The same., reference: *nested, accept_by: empty_stack}
  - {id: signs, type: pda, alphabet: ",/;|'", prompt: A comma., reference: {grammar: "S -> ','"}}
  - {id: rules, type: grammar, prompt: The same., reference: *nested, unambiguous: true, accepts: [ab]}
  - {id: derive, type: derivation, word: aabb, given: *nested}
  - {id: twice, type: ambiguity, given: {grammar: S -> SS | a}}
  - {id: table, type: cyk, word: aab, given: {grammar: "S -> AB | AS; A -> a; B -> b"}}
  - id: words
    type: words
    given:
      pda:
        start: p
        accept: [f]
        transitions: ["p, a, Z -> p, AZ", "p, a, A -> p, AA", "p, b, A -> q, ε", "q, ε, Z -> f, Z"]

format: 2
title: Forms
alphabet: [0, 1]
regex_syntax: unix
feedback: repair
problems:
  - {id: proof, type: nonregular, prompt: Equal blocks., reference: {set: 0^n 1^n}}
  - {id: either, type: regular-or-not, prompt: Only zeros., reference: {regex: 0*}}
  - {id: neither, type: regular-or-not, prompt: Equal blocks., reference: {set: 0^n 1^n}}
  - id: reverse
    type: closure
    prompt: The reversal.
    reference: {for: q in Q; a in Σ, start: F, accept: s, transitions: ["δ(q, a), a -> q"]}
  - id: concat
    type: closure
    prompt: The concatenation.
    reference:
      for: p in Q1; q in Q2; a in Σ
      start: s1
      accept: F2
      transitions: ["p, a -> δ1(p, a)", "p, ε -> s2 if p in F1", "q, a -> δ2(q, a)"]
  - {id: pick, type: words, prompt: Only zeros., reference: {regex: 0*}, count: 2}
  - {id: sort, type: words, prompt: Only zeros., reference: {regex: 0*}, among: ["", "0", "1"]}
  - {id: trace, type: run, word: "00", given: {start: p, accept: q, transitions: {p: {0: [p, q]}}}}
  - {id: lex, type: lexer, prompt: Zeros., reference: [{token: A, regex: 0+}]}
  - {id: zeros, type: regex, prompt: Only zeros., reference: {regex: 0*}}

format: 2
title: Tapes and outputs
alphabet: ab
feedback: repair
problems:
  - id: decide
    type: turing
    prompt: As many b's follow.
    accepts: [ab]
    rejects: [ba]
    reference:
      turing: &matching
        start: s
        accept: [yes]
        reject: [no]
        transitions:
          - s, a -> right, X, R
          - s, b -> no, b, S
          - s, Y -> end, Y, R
          - s, _ -> yes, _, S
          - right, a -> right, a, R
          - right, Y -> right, Y, R
          - right, b -> left, Y, L
          - left, a -> left, a, L
          - left, Y -> left, Y, L
          - left, X -> s, X, R
          - end, Y -> end, Y, R
          - end, _ -> yes, _, S
  - {id: edge, type: turing, prompt: It starts with a., reference: {starts_with: a}, tape: one_way}
  - id: copy
    type: turing
    prompt: Copy the word.
    tapes: 2
    output: tape
    accepts: [aa]
    reference:
      turing:
        start: s
        accept: [done]
        transitions: ["s, a_ -> s, aa, RR", "s, b_ -> s, bb, RR", "s, __ -> done, __, SS"]
  - id: again
    type: transducer
    prompt: Output 1 for each a that follows an a, and otherwise 0.
    reference: &again {start: p, transitions: {p: {a/0: q, b/0: p}, q: {a/1: q, b/0: p}}}
  - {id: convert, type: transducer, prompt: Convert it., kind: moore, given: *again}
  - id: back
    type: transducer
    prompt: Convert it.
    kind: mealy
    given: {start: p, outputs: {p: 0, q: 1}, transitions: {p: {a: q, b: p}, q: {a: q, b: p}}}
  - {id: trace, type: run, word: ab, given: {turing: *matching}}

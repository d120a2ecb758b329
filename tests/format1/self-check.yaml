# Check your answers with: grader grade self-check.yaml answers.yaml
format: 1
title: "Every part of format 1"
salt: 18fb948a9a9de8948fce6af20e7d2516
credit: all_or_nothing
feedback: verdict
unchecked: [subset, words, counterexample, classes, lexer]
limits: {file_bytes: 8000000, files: 1000, values: 250000, states: 100, regex_size: 30000, dfa_states: 300000, steps: 20000000, credit_steps: 20000000}
problems:
  - id: dfa
    type: dfa
    points: 2
    alphabet: [a, b]
    regex_syntax: textbook
    max_states: 2
    complete: true
    minimal: true
    fingerprint: 2941b57cdb1819eb47c5c26ab998d3cbd053ee6b7be4a6e20d624b8734a00893
  - id: nfa
    type: nfa
    points: 1
    alphabet: [a, b]
    regex_syntax: textbook
    epsilon: false
    fingerprint: "0111bd81d2b36ae25ec0822aa9eb32d7bffd7d3b0f52135478f4cfaa94c94934"
  - id: regex
    type: regex
    points: 1
    alphabet: ascii
    regex_syntax: unix
    max_length: 20
    fingerprint: "323e6d230d13f072f08da206099bb0d4ba987fda83dd8b7abda444f8d5c8ad42"

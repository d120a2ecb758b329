format: 1
title: Every part of format 1
alphabet: [a, b]
regex_syntax: textbook
credit: partial
feedback: repair
visibility: after_due_date
shares: {one_edit: 0.75}
limits: {states: 100}
submission_limit: {submissions: 3, hours: 24}
late_penalty: {percent_per_day: 10, grace_minutes: 5, max_percent: 50}
samples: [{file: answers.yaml, score: 8.5}]
problems:
  - id: dfa
    type: dfa
    points: 2
    prompt: An even number of a's.
    reference: {regex: (b+ab*a)*}
    also: [{not: {regex: b*a(b+ab*a)*}}]
    accepts: [""]
    rejects: [a]
    complete: true
    minimal: true
    max_states: 2
  - id: nfa
    type: nfa
    reference: {reverse: {all_of: [{regex: aΣ*}, {any_of: [{regex: Σ*}]}]}}
    epsilon: false
    mistakes: [{language: {regex: a}, message: More may come first., credit: 0.5}]
  - {id: regex, type: regex, alphabet: ascii, regex_syntax: unix, reference: {regex: '\d+'}, max_length: 20}
  - {id: subset, type: subset, given: {start: p, accept: [q], transitions: {p: {a: [p, q]}}}}
  - {id: words, type: words, count: 1, reference: {regex: ab}}
  - {id: counterexample, type: counterexample, given: {regex: a*}, reference: {regex: aa*}}
  - {id: classes, type: classes, reference: {regex: a*}}
  - id: lexer
    type: lexer
    alphabet: unicode
    reference: {rules: [{token: X, regex: a, when: first}, {token: Y, regex: "[a-z]"}]}

# yaml-language-server: $schema=assignment.schema.json
format: 2               # prompts are Markdown, with mathematics between $ signs
title: Homework 1
alphabet: [a, b]        # a problem may give its own
regex_syntax: unix      # unix: + is one or more. textbook: + is union.
feedback: hint          # verdict, counterexample, hint or repair
credit: partial         # or all_or_nothing
# visibility: after_published   # for an exam on Gradescope; visible feedback leads to the answer

problems:
  - id: even-a          # students put their answer under this name
    type: dfa           # or nfa, regex, words, subset, classes, nonregular, choice, manual and more
    points: 10
    prompt: The number of a's is even.
    reference:          # your answer, which students never see: a condition, regex or automaton
      count: {of: a, is: even}
    accepts: ["", aba]  # examples: shown to students, and checked against the reference
    rejects: [a, bab]

  - id: ends-ab
    type: regex
    points: 10
    prompt: |           # after a "|", backslashes and line breaks stay as you type them
      Give a regex for $\{w \in \Sigma^* \mid w \text{ ends in } ab\}$.
    solution: Any string at all, $\Sigma^*$, and then `ab`.  # only the answer key shows this
    reference: {ends_with: ab}
    also:               # optional: other spellings, which "grader check" compares with it
      - regex: (a|b)*ab
      - start: s
        accept: [ab]
        transitions:
          s: {a: [s, a], b: s}
          a: {b: ab}
    accepts: [ab, bbab]
    rejects: ["", aba]
    mistakes:           # optional: your own words and credit for a wrong language
      - language: {contains: ab}
        message: This allows ab anywhere, but it has to come last.
        credit: 0.4

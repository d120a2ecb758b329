answers:
  run-mod-3:  # leaves out the start
    run: [r1, r1, r2, r0, r0, r1, r1]
  run-ends-aba:  # starts afresh after the accepting state
    run: [p, q, r, s, p, p, q, q]
  run-guess:  # follows one accepting path only
    run: [{p}, {p}, {p}, {q}, {r}, {s}]
  run-closure:  # does not close the sets
    run: [{p}, {p, s}, {p, q}, {q}, {s}, {p}]
  sort-blocks:  # takes the star to cover the last a
    {accepts: ["", a, aba, abba, bbaba], rejects: [ab, baa, aabaa]}
  sort-choice:  # repeats ab and ba as wholes
    {accepts: [ab, ba, abab], rejects: [a, abb, aba, baa, bab]}

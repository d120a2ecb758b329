answers:
  run-mod-3:
    run: [r0, r1, r1, r2, r0, r0, r1, r1]
  run-ends-aba:
    run: [p, q, r, s, r, p, q, q]
  run-guess:
    run: [{p}, {p, q}, {p, r}, {p, q, s}, {p, q, r}, {p, r, s}]
  run-closure:
    run: [{p, q, r}, {p, q, r, s}, {p, q, r}, {q, r}, {s}, {p, q, r}]
  sort-blocks: {accepts: [a, aba, abba, bbaba], rejects: ["", ab, baa, aabaa]}
  sort-choice: {accepts: [a, ab, ba, abb, baa], rejects: [aba, abab, bab]}

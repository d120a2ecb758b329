answers:
  subset-of-regular: {choice: false}
  bounded-blocks: {choice: true}
  complement-of-nonregular: {choice: true}
  who-chooses: {choice: [b, d]}
  just-the-empty-word: {choice: [b, c, e]}
  infinite-union: {choice: false}
  one-accepting-state: {choice: false}
  finitely-many-more: {choice: true}
  swapped-marks: {choice: c}
  size-after-subsets: {choice: a}
  regular-with-nonregular: {choice: b}
  laws-of-star: {choice: [a, d]}
  star-of-nonregular: {choice: true}
  word-to-pump: {choice: d}
  pumping-converse: {choice: false}

answers:
  read-a-regex:  # reads + as "one or more"
    accepts: ["00", "010010"]
    rejects: ["1", "010"]
  two-ones: (0+1)*1(0+1)*1(0+1)*  # at least two
  even-length: (00+11)*
  no-00: (1+01)*
  same-ends: 0(0+1)*0 + 1(0+1)*1  # forgets the strings of one symbol
  from-a-dfa: a*b
  odd-zeros: 1*0(1*01*0)*  # no 1 may come last
  not-the-same:
    word: "01"

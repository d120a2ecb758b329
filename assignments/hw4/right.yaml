answers:
  read-a-regex:
    accepts: ["00", "0100"]
    rejects: ["0", "000"]
  two-ones: 0*(10*)(10*)
  even-length: (00+01+10+11)*
  no-00: (0+ε)(1+10)*
  same-ends: 0(1*0)* + 1(0*1)*
  from-a-dfa: a*ba*
  odd-zeros: 1*0(1+01*0)*
  not-the-same:
    word: "1"

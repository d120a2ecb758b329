# Every type of version 1.2
# Write each answer under its id.
answers:

  # The language is the strings that end in "a".
  # Hand in a DFA. The alphabet is {a, b}.
  # A missing transition rejects.
  dfa:
    start:
    accept:
    transitions:
      # q0: {SYMBOL: q1, SYMBOL: q0}

  # Hand in an NFA. The alphabet is {a, b}.
  # ε-transitions are not allowed.
  # In a regex, | means union, and + means one or more.
  nfa:
    start:
    accept:
    transitions:
      # q0: {SYMBOL: [q0, q1]}

  # The language is the strings that contain "ab".
  # Hand in a regex. The alphabet is {a, b}.
  # In a regex, | means union, and + means one or more.
  regex:
    regex:

  # The language is the strings that have an even number of symbols.
  # Hand in a DFA, an NFA or a regex. The alphabet is {a, b}.
  # In a regex, | means union, and + means one or more.
  language:
    regex:
    # or instead start, accept and transitions

  # given-nfa: One NFA
  # These parts are about this NFA.

  # Hand in the subset construction of the given automaton, with each state named as a set. The alphabet is {a, b}.
  # Unreachable sets and the empty set may be left out.
  subset:
    start:
    accept:
    transitions:
      # "{q0}": {SYMBOL: "{q0,q1}"}

  # Hand in the run of "aba": the set of states before any symbol, and after each. The alphabet is {a, b}.
  # Where no state is left, write {} or stop.
  run:
    run:  # [STATE, STATE, …], or sets: [{p}, {p, q}, …]

  # Hand in the Myhill-Nerode classes, as a regex for each or as one string from each. The alphabet is {a, b}.
  # In a regex, | means union, and + means one or more.
  classes:
    classes:
      # - REGEX
    # or instead representatives: [STRING, STRING]

  # Why can no DFA with one state do?
  # Staff mark this written answer: type it, or hand in a PDF or picture such as manual.pdf.
  # Write on the lines under "text", indented further than it.
  manual:
    text: |

  # Which hold for its language?
  #   a) It is infinite.
  #   b) It is closed under reversal.
  #   c) It is closed under concatenation.
  # Choose any number of a, b and c. A wrong one counts against you.
  choice:
    choice:

  # Hand in one string on which the two differ. The alphabet is {a, b}.
  # In a regex, | means union, and + means one or more.
  counterexample:
    word:  # the empty string is ""

  # AB is the string ab, and NAME is any other string that is not empty.
  # Hand in a lexer: a list of rules, of which the earliest that matches wins. The alphabet is {a, b}.
  # In a regex, | means union, and + means one or more.
  lexer:
    rules:
      # - {token: NAME, regex: 'REGEX'}

  # Show that aⁿbⁿ is not regular.
  # Hand in a proof that the language is not regular. The alphabet is {a, b}.
  # By a fooling set: "fooling_set" is a string in n, such as a^n b, and "suffix" is a string in i and j that separates the ith member from the jth, for every i < j.
  # By the pumping lemma: "word" is a string of the language with at least p symbols, and "pump" is how many copies of y take it out of the language, for every split xyz with |xy| ≤ p and y not empty.
  nonregular:
    # Fill in one pair.
    fooling_set:
    suffix:
    word:
    pump:

  # Is aⁿbaⁿ regular?
  # Hand in a DFA, an NFA or a regex if the language is regular, or else a proof that it is not. The alphabet is {a, b}.
  # In a regex, | means union, and + means one or more.
  # By a fooling set: "fooling_set" is a string in n, such as a^n b, and "suffix" is a string in i and j that separates the ith member from the jth, for every i < j.
  # By the pumping lemma: "word" is a string of the language with at least p symbols, and "pump" is how many copies of y take it out of the language, for every split xyz with |xy| ≤ p and y not empty.
  regular-or-not:
    # If it is regular: a regex, or instead start, accept and transitions.
    regex:
    # If it is not, fill in one pair.
    fooling_set:
    suffix:
    word:
    pump:

  # Given a DFA for L, build an NFA for the strings w with wa ∈ L.
  # Hand in a construction of an NFA. The alphabet is {a, b}.
  # The given DFA has states Q, start s, accepting states F and transitions δ. Declare variables under "for", as in "q in Q; x in Σ"; other names are tags. Under "transitions", list lines in the form "(q, tag), x -> (δ(q, x), tag) if q not in F". A transition may read ε.
  closure:
    for:
    start:
    accept:
    transitions:

  # Give an unambiguous grammar for aⁿbⁿ.
  # Hand in a context-free grammar. The alphabet is {a, b}.
  # The first rule's variable is the start, and the empty string is ε. It must be unambiguous. Use at most 4 rules; A → x | y is two.
  grammar:
    grammar: |  # a rule to a line, such as S -> xSy | ε, indented further

  # Hand in a context-free grammar. The alphabet is {a, b}.
  # The first rule's variable is the start, and the empty string is ε. It must be in Chomsky normal form: each rule is A → BC or A → a. The start variable may also have an ε-rule, if it is on no right side.
  cnf:
    grammar: |  # a rule to a line, such as S -> xSy | ε, indented further

  # Build a deterministic pushdown automaton for aⁿbⁿ with n ≥ 1.
  # Hand in a pushdown automaton. The alphabet is {a, b}.
  # It accepts by final state. The transition "a, X → Y" reads a, pops X and pushes Y, any of which may be ε. The stack's top is on the left. It must be deterministic: no two transitions ever apply at once.
  pda:
    start:
    accept: []
    stack:  # what it holds at first, if anything
    transitions:
      # - STATE, READ, POP -> STATE, PUSH

  # Hand in a leftmost derivation of "aabb". The alphabet is {a, b}.
  # Apply one rule in each step.
  derivation:
    derivation:  # such as S => xSy => xy, with one rule in each step

  # Hand in two derivations of one string that have different parse trees. The alphabet is {a, b}.
  # Apply one rule in each step.
  ambiguity:
    derivations:
      # - S => xSy => xy
      # - S => …

  # Hand in the CYK table for "abb". The alphabet is {a, b}.
  # Row n has a set for each stretch of n symbols: the variables that derive it.
  cyk:
    cyk:  # a row for each length, from 1
      # - [X, {X, Y}, ∅]

  # Show that aⁿbⁿaⁿ is not context-free.
  # Hand in a proof that the language is not context-free. The alphabet is {a, b}.
  # By the pumping lemma: "word" is a string of the language with at least p symbols, and "pump" is how many copies of v and y take it out of the language, for every split uvxyz with |vxy| ≤ p and vy not empty. If that depends on the split, list up to 8 pumps, as in [3, 5]: one of them must work for each split.
  not-context-free:
    word:
    pump:  # a number, or a list of which one works for each split

  # Build a Turing machine that decides whether the input holds aa.
  # Hand in a Turing machine. The alphabet is {a, b}.
  # It runs on a one-way tape, where a left move at the edge stays there. The head starts on the first symbol, and the blank is _. It rejects where it has no transition. It must halt on every string. Use at most 5 states, not counting a rejecting one.
  turing:
    start:
    accept: []
    transitions:
      # - STATE, READ -> STATE, WRITE, L or R or S

  # Build a Turing machine that swaps every a for b, and every b for a.
  # Hand in a Turing machine. The alphabet is {a, b}.
  # It runs on a two-way tape, which has blanks on both sides of the input. The head starts on the first symbol, and the blank is _. It rejects where it has no transition. Its output is all that is on the tape when it accepts, without the blanks around it. It is tried only on strings of the form that the problem describes.
  computes:
    start:
    accept: []
    transitions:
      # - STATE, READ -> STATE, WRITE, L or R or S

  # given-machine

  # Hand in 1 string in the language and 1 outside it. The alphabet is {a, b}.
  words:
    accepts:  # [STRING, STRING]; the empty string is ""
    rejects:

  # Hand in the run on "aab": its first configuration, and one after each of its 3 steps. The alphabet is {a, b}.
  # A configuration is the tape, with the state before the symbol under the head. So in xy q z, the state is q and the head is on z. The blank is _, and outer blanks may be left out.
  configurations:
    run:  # [CONFIGURATION, …], each with the state before the head's symbol: ab q ba

  # After each symbol, output 1 if the number of a's so far is odd, and 0 if it is even.
  # Hand in a Mealy machine. The alphabet is {a, b}.
  # A Mealy machine's transition a/0 reads a and outputs 0; a/ε outputs nothing. Every state needs one transition on each symbol. It must have the fewest states.
  mealy:
    start:
    transitions:
      # STATE: {READ/OUTPUT: STATE}

  # Hand in a Moore machine. The alphabet is {a, b}.
  # A Moore machine outputs on entering a state. What it outputs before the first symbol does not count. Every state needs one transition on each symbol.
  moore:
    start:
    outputs:  # {STATE: OUTPUT}
    transitions:
      # STATE: {READ: STATE}

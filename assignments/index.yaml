# What `grader bank` knows beyond the assignment files. Each folder may have `keywords`, which a
# search finds for all its problems, and each problem has `id: [difficulty, summary]`.
# Difficulty is model-labelled. After a change, `python -m tests.bank_page` updates docs/bank.md.

substrings:
  keywords: prefix, suffix
  problems:
    starts-ba: [easy, Starts with ba]
    scattered-abc: [easy, Deleting zero or more symbols from the string can leave abc]
    third-is-a: [easy, The third symbol is a]
    block-or-scattered: [easy, Has bab scattered but not as a block]
    second-both-ways: [easy, "Second symbol a, second from the end b"]
    ends-aab: [medium, Ends in aab]
    contains-abab: [medium, Contains abab as a block]
    avoids-bab: [medium, The block bab occurs nowhere in the string]
    odd-places-b: [medium, "Counting from 1, no odd position holds an a"]
    ab-both-ends: [medium, Starts with ab and ends in ab]
    last-two-differ: [medium, "Has at least two symbols, and its last two differ"]
    one-aa: [hard, The block aa occurs exactly once]

counting:
  keywords: parity, modulo, remainder
  problems:
    three-bs: [easy, Has exactly three b's]
    few-as: [easy, Has at most two a's]
    length-2-mod-3: [easy, The length of the string leaves remainder 2 on division by 3]
    length-2-to-4: [easy, Has length 2 to 4]
    two-counts: [easy, Strings with an odd number of a's and at least two b's]
    even-ab-blocks: [medium, The block ab occurs an even number of times]
    odd-runs: [medium, Every maximal run of a's has odd length]
    short-runs: [medium, No three b's stand in a row]
    close-race: [medium, No prefix has a lead of more than 1]
    same-mod-3: [hard, The number of a's minus the number of b's is a multiple of 3]

arithmetic:
  keywords: numbers, divisibility, divisible, modulo
  problems:
    binary-even: [easy, An even number in binary]
    binary-by-4: [easy, A multiple of 4 in binary]
    power-of-2: [easy, Powers of 2 in binary]
    binary-1-mod-3: [medium, "In binary, the string leaves remainder 1 on division by 3"]
    binary-over-4: [medium, A number greater than 4 in binary]
    ternary-even: [medium, An even number in base 3]
    low-bit-first: [medium, "Remainder 2 modulo 4, lowest bit first"]
    ternary-by-4: [medium, Multiples of 4 in base 3]
    binary-by-5: [hard, A multiple of 5 in binary]
    binary-by-6: [hard, A multiple of 6 in binary]

nfas:
  keywords: nondeterminism, nondeterministic automata
  problems:
    guess-the-end: [easy, Ends in bba]
    guess-the-block: [easy, Contains the block baa]
    trace-an-nfa: [easy, "Ends in ab, then any a's"]
    one-apart: [medium, Some two a's have exactly one symbol between them]
    twos-or-threes: [medium, The length is a multiple of 2 or of 3]
    a-near-end: [medium, "There is an a among the last three symbols, or anywhere in a shorter string"]
    ab-or-aba: [medium, "Consists of zero or more pieces, each ab or aba"]
    skip-chain: [medium, "An optional a, any b's, an optional a"]
    trace-empty-moves: [medium, "Any a's, then copies of ba"]
    last-seen-before: [hard, "Not empty, and its last symbol also occurs earlier in it"]
    empty-cycle: [hard, Pieces a and bb]

regexes:
  keywords: regexp
  problems:
    a-first-b-last: [easy, Starts with a and ends in b]
    odd-length: [easy, Has odd length]
    two-bs-or-more: [easy, Has at least two b's]
    no-ab: [easy, The block ab does not occur]
    star-binds-tightly: [easy, Precedence of star and union]
    as-in-threes: [medium, The number of a's is a multiple of 3]
    alternating: [medium, Neither aa nor bb occurs]
    not-ending-ba: [medium, Does not end in ba]
    all-but-ab: [medium, Anything but ab]
    shorten: [medium, "Starts with a, in few characters"]
    nested-stars: [medium, A star inside a star]
    no-ac: [hard, The block ac does not occur]
    even-even: [hard, The numbers of a's and of b's are both even]

conversions:
  keywords: convert, construction
  problems:
    subsets-ends-ab: [easy, Ends in ab]
    subsets-dead-end: [easy, "One a, then only a's or only b's"]
    nfa-for-star: [easy, From a starred regex]
    subsets-has-bb: [medium, Contains bb]
    subsets-start-closure: [medium, "Any a's, then any b's"]
    subsets-loop-back: [medium, "One or more pieces of the form a, b, any b's"]
    nfa-for-union: [medium, From a union of stars]
    dfa-for-regex: [medium, From a regex to a DFA]
    eliminate-two: [medium, Two states to eliminate]
    subsets-two-steps: [hard, Symbols in falling order]
    subsets-pieces: [hard, Pieces ba and bab]
    eliminate-three: [hard, Three states to eliminate]

closure:
  keywords: closure properties
  problems:
    product-and: [medium, Has even length and contains bb]
    product-or: [medium, "Ends in a, or has an odd number of b's, or both"]
    product-minus: [medium, Contains ab but not ba]
    complement-partial: [medium, Complement of a partial DFA]
    reverse-a-dfa: [medium, Reversal of a DFA]
    concat-two: [medium, "An odd-length string, then one that starts with b"]
    star-of-suffix: [medium, The star of the strings that end in bb]
    prefixes: [medium, A prefix of some string made of copies of abc]
    image: [medium, Image under a homomorphism]
    product-xor: [hard, "Starts with a or ends in a, but not both"]
    quotient: [hard, "Right quotient of \"contains abb\" by b"]
    any-complement: [easy, Complement]
    any-drop-first: [easy, A leading 0 removed]
    any-drop-last: [easy, A final 01 removed]
    any-append: [easy, A 1 added at the end]
    any-flip: [easy, Every bit flipped]
    any-undouble: [easy, Strings that are in L once each symbol is doubled]
    any-reverse: [medium, Reversal]
    any-star: [medium, Star]
    any-prefixes: [medium, Prefixes]
    any-suffixes: [medium, Suffixes]
    any-insert: [medium, One 1 inserted]
    any-delete: [medium, One symbol deleted]
    any-one-error: [medium, Exactly one symbol changed]
    any-subsequences: [medium, Subsequences]
    any-odd-positions: [medium, Every second symbol dropped]
    any-minimal-words: [medium, Strings of L with no proper prefix in L]
    any-first-half: [hard, First halves]
    any-square-root: [hard, Strings w with ww in L]
    any-mirror-root: [hard, Strings w with w and its reversal in L]
    any-rotation: [hard, Rotations]
    two-difference: [easy, Difference of two languages]
    two-concat: [medium, Concatenation of two languages]
    two-shuffle: [medium, Shuffle of two languages]
    two-alternate: [hard, Perfect shuffle of two languages]
    two-quotient: [hard, Right quotient of two languages]

minimization:
  keywords: minimal, minimize, minimise, minimisation, equivalence classes
  problems:
    merge-parity: [easy, "Odd number of a's, from four states"]
    classes-contains-ba: [easy, Strings that contain ba]
    classes-length: [easy, "Strings whose length is a multiple of 4, the empty string among them"]
    merge-unreachable: [medium, "Ends in bb, from six states"]
    merge-cycle: [medium, A cycle of six that folds to three]
    classes-starts-ab: [medium, Strings that start with ab]
    classes-ends-aba: [medium, Strings that end in aba]
    classes-two-as: [medium, Strings with exactly two a's]
    classes-finite: [hard, Language of just the two strings ab and ba]
    classes-by-4: [hard, Multiples of 4 in binary]

faults:
  keywords: bug, debug, error, mistake
  problems:
    fix-contains-aab: [easy, Strings that contain aab]
    fix-even-bs: [easy, "Strings with an even number of b's, zero included"]
    fix-one-b: [easy, Strings with at most one b]
    refute-ends-aa: [easy, Strings that end in aa]
    refute-star: [easy, Strings made of zero or more copies of ab]
    fix-no-aaa: [medium, Strings that do not contain aaa]
    fix-second-last: [medium, Strings whose second symbol from the end is b]
    refute-by-3: [medium, Multiples of 3 in binary]
    refute-even-as: [medium, "Strings with an even number of a's, zero included"]
    refute-swap: [medium, Strings that do not end in an a followed by a b]
    refute-overlap: [hard, "Strings that contain both ab and ba, which may overlap"]

applications:
  keywords: practical
  problems:
    turnstile: [easy, Turnstile histories]
    lex-comparisons: [easy, Comparison signs]
    lex-loops: [easy, A keyword that extends another]
    exact-fare: [medium, Coins that add up to 4]
    lift: [medium, Round trips of a lift]
    clock: [medium, Times on a 24-hour clock]
    lex-bases: [medium, Binary and decimal literals]
    lex-octal: [medium, "Octal, decimal and bad literals"]
    lex-cases: [medium, Names by letter case]
    octet: [hard, A decimal number from 0 to 255]
    lex-signs: [hard, A sign that depends on its context]

runs:
  keywords: trace, simulate, simulation
  problems:
    run-mod-3: [easy, A DFA that counts a modulo 3]
    run-ends-aba: [easy, A DFA for the strings that end in aba]
    run-guess: [medium, An NFA for a third symbol from the end]
    run-closure: [hard, An NFA with a chain of ε-transitions]
    sort-blocks: [easy, Sort strings for a regex with two stars]
    sort-choice: [medium, Sort strings for a union without brackets]

nonregular:
  keywords: non-regular, pumping lemma, fooling set, Myhill-Nerode, proof
  problems:
    equal-blocks: [easy, As many 1s as the 0s before them]
    more-zeros: [easy, More 0s than the 1s after them]
    fewer-zeros: [easy, Fewer 0s than the 1s after them]
    double-ones: [easy, Twice as many 1s as the 0s before them]
    not-double: [medium, The 0s are not twice the 1s after them]
    unequal-blocks: [hard, "Blocks of different lengths, by pumping"]
    equal-counts: [easy, As many 0s as 1s]
    under-twice: [medium, Under twice as many 0s as 1s]
    palindromes: [easy, Palindromes]
    even-palindromes: [medium, "A string, then its reversal"]
    non-palindromes: [medium, Not a palindrome]
    copies: [medium, A string twice]
    three-copies: [medium, A string three times]
    squares: [medium, The length is a square]
    powers-of-two: [medium, The length is a power of two]
    factorials: [hard, The length is a factorial]
    sums: [easy, The third block is the sum of the others]
    products: [medium, The third block is the product of the others]
    three-blocks: [easy, Three equal blocks]
    either-pair: [medium, The middle block matches a neighbour]
    one-a-matches: [hard, "After exactly one a, the blocks match"]
    different-halves: [medium, "Different strings of one length, around a mark"]
    not-equal-blocks: [medium, The complement of equal blocks]
    balanced-no-000: [hard, "As many 0s as 1s, and no 000"]
    same-ends: [medium, Equal runs of 0s at both ends (regular)]
    changes: [medium, As many 01 as 10 (regular)]
    mirrored-ends: [hard, Mirrored ends around a string (regular)]
    same-parity: [easy, Blocks of the same parity (regular)]
    unary-copies: [easy, A string of 0s twice (regular)]
    marked-ends: [medium, "Equal runs of 0s at both ends, fenced by 1s"]
    at-least-as-many: [medium, At least as many 0s as the 1s after them]

grammars:
  keywords: CFG, context-free grammar, rules
  problems:
    more-bs-after: [easy, "Some a's, and then more b's"]
    two-for-one: [easy, "Two b's for each a, in two blocks"]
    odd-palindromes: [easy, Palindromes of odd length]
    sum-in-the-middle: [medium, The middle block is as long as the other two together]
    between-n-and-2n: [medium, "Between n and 2n b's after n a's, in three rules"]
    uneven-blocks: [medium, Two blocks of different lengths]
    nested-brackets: [medium, Balanced round and square brackets]
    prefix-sums: [medium, Arithmetic expressions in prefix notation]
    one-a-ahead: [hard, "One more a than b's, in any order"]
    one-match-or-other: [hard, The first block matches the second or the third]
    fix-never-behind: [medium, Fix a grammar for strings in which b never leads]
    sort-by-grammar: [easy, Which strings a grammar derives]
    refute-equal-counts: [medium, A string with equal counts that a grammar misses]

grammar-forms:
  keywords: CFG, context-free grammar, conversion
  problems:
    rightward-even-as: [easy, A right-linear grammar for an even number of a's and a final b]
    leftward: [medium, From a right-linear grammar to a left-linear one]
    chomsky-short: [easy, "Chomsky normal form, with no empty or unit rules to remove"]
    chomsky-in-full: [hard, "Chomsky normal form, from empty and unit rules"]
    greibach: [hard, "Greibach normal form, from left recursion"]
    one-tree-each: [medium, Remove the ambiguity from a grammar for two blocks]
    layered-operators: [hard, An unambiguous grammar for expressions with brackets]
    rules-from-moves: [hard, A grammar from a pushdown automaton]
    refute-no-empty-rules: [medium, A string that was lost in removing empty rules]

pushdown:
  keywords: PDA, stack, context-free
  problems:
    stack-one-extra: [easy, "One more b than a's, in two blocks"]
    stack-at-most: [easy, No more b's than the a's before them]
    stack-brackets: [easy, "Balanced brackets, by empty stack with one state"]
    stack-half: [medium, "One b for every two a's, deterministically"]
    stack-marked-mirror: [medium, "A string, a mark and its reverse, deterministically"]
    stack-middle-a: [medium, "Odd length, with an a in the middle"]
    stack-sum: [medium, "The last block is as long as the other two, by empty stack"]
    stack-majority: [hard, "More a's than b's, in any order"]
    stack-either: [hard, "As many b's as a's, or twice as many"]
    moves-from-rules: [medium, A pushdown automaton from a grammar]
    fix-outer-blocks: [medium, Fix a pushdown automaton for equal outer blocks]
    words-of-a-stack: [easy, Strings that a pushdown automaton accepts and rejects]

parsing:
  keywords: CFG, context-free grammar, parse tree
  problems:
    derive-blocks: [easy, Any derivation of a string of three blocks]
    derive-leftmost: [easy, A leftmost derivation of a string with equal counts]
    derive-rightmost: [medium, A rightmost derivation of an arithmetic expression]
    derive-lists: [medium, "A leftmost derivation of a nested list, with empty rules"]
    two-groupings: [easy, Subtraction can be grouped in two ways]
    dangling-else: [medium, An else that fits either of two ifs]
    overlapping-cases: [hard, Two cases of a grammar share a string]
    cyk-four: [easy, A CYK table for four symbols]
    cyk-five: [medium, A CYK table with several variables in a set]
    cyk-rejected: [hard, A CYK table for a string that is not derived]

not-context-free:
  keywords: non-context-free, pumping lemma, proof
  problems:
    doubled-middle: [easy, "Three blocks, the middle one twice as long"]
    three-counts: [easy, "As many a's as b's and as c's, in any order"]
    rising-blocks: [medium, Three blocks that never get shorter]
    crossed-pairs: [medium, "Four blocks, matched crosswise"]
    said-twice: [medium, A string and then the same string]
    square-length: [medium, A square number of a's]
    found-after-mark: [hard, The string before the mark occurs after it]

transducers:
  keywords: Mealy machine, Moore machine, output, sequential circuit, state table
  problems:
    spot-the-pattern: [easy, A Mealy machine that spots overlapping occurrences of 1011]
    lift-display: [easy, A Moore machine that shows the floor of a lift]
    tidy-the-dashes: [medium, "Tidy runs of dashes, with outputs of any length"]
    times-three: [medium, "Multiply a binary number by three, lowest bit first"]
    larger-so-far: [medium, Compare two numbers that arrive in pairs of bits]
    outputs-into-states: [easy, Convert a Mealy machine to a Moore machine]
    merge-the-states: [medium, Minimize a Mealy machine of eight states]
    steady-the-switch: [hard, The smallest Moore machine that steadies a flickering switch]

turing-deciders:
  keywords: TM, decider, tape
  problems:
    tape-third-last: [easy, "Third symbol from the end is a, in five states"]
    tape-two-blocks: [easy, "A block of a's, and as many b's"]
    tape-palindromes: [medium, Palindromes]
    tape-equal-counts: [medium, "As many a's as b's, in any order"]
    tape-brackets: [medium, Balanced brackets]
    tape-three-blocks: [medium, Three blocks of one length]
    tape-marked-copy: [medium, The same string on both sides of a mark]
    tape-powers-of-two: [hard, The length is a power of two]
    tape-products: [hard, The number of c's is the product of the other two]
    fix-longer-first-block: [medium, "Fix a machine for more a's than b's, in two blocks"]

turing-computing:
  keywords: TM, function, output, tape
  problems:
    compute-add-one: [easy, Add one in binary]
    compute-unary-sum: [easy, Add two numbers in unary]
    compute-sort: [medium, Sort the a's before the b's]
    compute-close-gaps: [medium, "Delete every c, and shift the rest together"]
    compute-copy: [medium, "Copy a string, with a mark between"]
    compute-reverse: [medium, Reverse a string]
    compute-compare: [medium, Compare two numbers in unary]
    compute-to-binary: [hard, From unary to binary]
    compute-product: [hard, Multiply two numbers in unary]

turing-variants:
  keywords: TM, multitape, configuration
  problems:
    follow-one-tape: [easy, The configurations of a machine on one tape]
    follow-to-the-end: [medium, A run that ends where there is no transition]
    words-of-a-tape: [easy, Strings that a Turing machine accepts and rejects]
    two-tapes-mirror: [easy, "A string and its reverse, on a second tape"]
    two-tapes-three-blocks: [medium, "Three equal blocks, with a second tape as a counter"]
    one-way-rotate: [medium, "Move the last symbol to the front, on a one-way tape"]
    recognize-majority: [medium, A recognizer for more a's than b's]
    fix-endless-runs: [medium, Turn a recognizer into a decider]
    two-tapes-to-one: [hard, From two tapes to one]
    guess-the-middle: [hard, "A string twice, nondeterministically"]

misconceptions:
  keywords: true or false, multiple choice, quiz, concept
  problems:
    subset-of-regular: [easy, Subsets of a regular language]
    bounded-blocks: [easy, Equal blocks up to a fixed bound]
    complement-of-nonregular: [easy, The complement of a non-regular language]
    who-chooses: [easy, What you may choose in a proof by pumping]
    just-the-empty-word: [easy, The empty set against the empty string]
    infinite-union: [medium, Closure under infinite unions]
    one-accepting-state: [medium, Whether one accepting state is enough for a DFA]
    finitely-many-more: [medium, Adding finitely many strings to a non-regular language]
    swapped-marks: [medium, Complementing an NFA by swapping its marks]
    size-after-subsets: [medium, A DFA's size after the subset construction]
    regular-with-nonregular: [medium, A regular language combined with a non-regular one]
    laws-of-star: [medium, Identities of the star]
    star-of-nonregular: [hard, The star of a non-regular language]
    word-to-pump: [hard, Which string to pump for a string twice]
    pumping-converse: [hard, The converse of the pumping lemma]

hw1:
  problems:
    even-a: [easy, Even number of a's]
    contains-aba: [easy, Contains aba]
    third-last: [easy, Third symbol from the end is b]
    ends-ab: [easy, Ends in ab]

hw2:
  problems:
    in-and-out: [easy, "Starts with b, and the length is a multiple of 3"]
    fourth-last: [hard, Fourth symbol from the end is a]
    sixteen-or-odd: [hard, Binary numbers that are odd or divisible by 16]
    multiple-of-3: [medium, Multiples of 3 in binary]
    no-bb: [easy, No bb]
    even-a-odd-b: [medium, "Even number of a's, odd number of b's"]
    fix-ends-ba: [easy, Ends in ba]

hw3:
  problems:
    pairs: [easy, One or more pieces ab and ba]
    aa-or-bb: [easy, Contains aa or bb]
    one-missing: [medium, Some symbol is missing]
    no-empty-moves: [medium, Symbols in rising order]
    eight-subsets: [medium, Third symbol from the end is b]
    subsets-with-closure: [medium, Contains b]
    backwards: [medium, "Reversal of \"starts with ab\""]

hw4:
  problems:
    read-a-regex: [easy, A regex with a union under a star]
    two-ones: [easy, Exactly two 1's]
    even-length: [easy, Even length]
    no-00: [medium, No 00]
    same-ends: [medium, Same first and last symbol]
    from-a-dfa: [easy, Exactly one b]
    odd-zeros: [medium, Odd number of 0's]
    not-the-same: [medium, As many 01's as 10's]

hw5:
  problems:
    minimize: [medium, A DFA of seven states]
    four-words: [medium, Four given strings]
    a-then-b: [medium, Every a is followed by b]
    neighbours: [medium, No equal neighbours]
    second-last: [medium, Second symbol from the end is a]
    bad-merge: [easy, Contains abb]

hw6:
  problems:
    keywords: [easy, Keywords and names]
    numbers: [medium, Integers and decimals]
    headings: [medium, Headings at the start of a line]
    scripts: [medium, "Greek, Latin and mixed strings"]
    strings: [medium, Quoted strings with escapes]
    comments: [hard, Block comments]

hw7:
  problems:
    complement: [medium, Complement of an NFA]
    both: [easy, "Starts with a, and has odd length"]
    stamps: [hard, Sums of threes and fives]
    shorter: [medium, "Ends in b, in few characters"]
    star-of-union: [easy, Star of a union against union of stars]
    from-jflap: [medium, An NFA from a JFLAP file]

hw8:
  keywords: sheet, parts
  problems:
    1a: [easy, Sort strings for an NFA]
    1b: [medium, From an NFA of three states to a regex]
    1c: [medium, Changes that keep an NFA's language]
    2a: [easy, Ends in bab]
    2b: [medium, A written proof that four states are needed]
    2c: [easy, Which sets accept in the subset construction]
    3a: [easy, Swapping the marks of an NFA goes wrong]
    3b: [medium, The block abb does not occur]
    3c: [medium, A written proof that swapping marks complements a DFA]
    4a: [medium, At most twice as many a's as the b's after them]
    4b: [medium, A written proof of non-regularity by closure]

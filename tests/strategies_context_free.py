"""Lazy answers and single slips for grammars, pushdown automata and the work on a given grammar."""

from collections import Counter
from dataclasses import replace
from itertools import product

from grader.answers.context_free.grammar import WrittenGrammar
from grader.answers.documents.source import Source
from grader.answers.formats.yaml.writer import to_yaml
from grader.authoring.solutions import solve
from grader.limits import Budget
from grader.theory.grammars import cyk
from grader.theory.grammars.derivations import derivation
from grader.theory.grammars.grammar import Grammar, Rule
from grader.theory.pushdown.machine import Mode, Move, Pushdown
from tests.context_free import grammar

# Every word, a*b*, aⁿbⁿ, the same from n = 1, palindromes, brackets and equal counts.
GUESSES = [
    "S aS, S bS, S",
    "S aS, S T, T bT, T",
    "S aSb, S",
    "S aSb, S ab",
    "S aSa, S bSb, S a, S b, S",
    "S SS, S aSb, S",
    "S SS, S aSb, S bSa, S",
]
_SLIPS_OF_A_KIND = 2


def some(rng, items, count=_SLIPS_OF_A_KIND):
    items = list(items)
    return rng.sample(items, min(count, len(items)))


def one_symbol_off(row, symbols):
    """The rows with a symbol added, those with one removed, and those with one replaced."""
    places = range(len(row))
    return (
        [(*row[:at], new, *row[at:]) for at in range(len(row) + 1) for new in symbols],
        [row[:at] + row[at + 1 :] for at in places],
        [(*row[:at], new, *row[at + 1 :]) for at in places for new in symbols if new != row[at]],
    )


# Grammars and pushdown automata


def model_answer(problem):
    text = to_yaml(solve(problem).document)
    return problem.kind.read(Source("answer.yaml", text), problem.reading)


def handed_in(answer, content=None):
    """The answer as a document, perhaps with other rules or moves."""
    if content:
        answer = replace(answer, **{"grammar" if answer.key == "grammar" else "machine": content})
    return {key: value for key, value in answer.document().items() if key != "alphabet"}


def terminals(problem):
    """In the order in which the language brings them in, so that "aⁿbⁿ" fits brackets too."""
    return list(dict.fromkeys("".join(problem.reference.first_words(True, 20))))


def guess(text, symbols):
    found, own = grammar(text), dict(zip("ab", symbols))
    return found.with_rules(
        Rule(left, tuple(own.get(each, each) for each in right)) for left, right in found.rules
    )


def random_grammar(rng, size, symbols):
    variables = range(1 + size // 3)
    rules = [
        Rule(left, tuple(rng.choices([*variables, *symbols], k=rng.randint(1, 3))))
        for left in [*variables, *rng.choices(variables, k=size)]
    ]
    rules.append(Rule(variables[-1], tuple(rng.choices(symbols, k=rng.randint(0, 1)))))
    return Grammar(tuple("STUV")[: len(variables)], 0, ()).with_rules(rules)


def heap_of(grammars):
    """The start leads to the first alone, so one change picks any of the others."""
    rules, base = [Rule(0, (1,))], 1
    for each in grammars:
        for left, right in sorted(each.rules, key=lambda rule: rule.left != each.start):
            moved = tuple(s + base if isinstance(s, int) else s for s in right)
            rules.append(Rule(left + base, moved))
        base += len(each.names)
    return Grammar(("S", *(f"V{number}" for number in range(1, base))), 0, tuple(rules))


def lazy_grammars(problem, rng):
    symbols = terminals(problem)
    for count in (2, 10, 30):
        rules = (Rule(0, tuple(word)) for word in problem.reference.first_words(True, count))
        yield f"the first {count} strings", Grammar(("S",), 0, tuple(rules))
    guesses = [guess(text, symbols) for text in GUESSES]
    yield from (("a fixed guess", each) for each in guesses)
    yield from (("a random answer", random_grammar(rng, size, symbols)) for size in (2, 3, 5, 8))
    yield "many guesses in one", heap_of([*guesses[1:], problem.reference.context_free.grammar])


def lazy_machines(problem, rng):
    symbols, mode = terminals(problem), Mode(problem.kind.accept_by or "final_state")

    def machine(size, accepting, moves):
        names = tuple(f"q{state}" for state in range(size))
        return Pushdown(names, (0,), frozenset(accepting), tuple(moves), ("Z",), mode)

    (a, b, *_), mark, bottom = symbols, ("A",), ("Z",)
    counting = [Move(0, a, (), 0, mark), Move(0, b, mark, 1, ()), Move(1, b, mark, 1, ())]
    yield "a fixed guess", machine(3, [2], [*counting, Move(1, "", bottom, 2, ())])
    words = problem.reference.first_words(True, 10)
    prefixes = sorted({word[:n] for word in words for n in range(len(word) + 1)})
    end = len(prefixes)
    moves = [Move(prefixes.index(p[:-1]), p[-1], (), at, ()) for at, p in enumerate(prefixes) if p]
    moves += [Move(prefixes.index(word), "", bottom, end, ()) for word in words]
    yield "the first 10 strings", machine(end + 1, [end], moves)
    stacks = [(), mark, bottom, mark + mark, mark + bottom]
    for size in (1, 2, 3):
        every = product(range(size), ["", *symbols], stacks[:3], range(size), stacks)
        moves = (Move(*each) for each in some(rng, every, 2 + 2 * size))
        yield "a random answer", machine(size, [size - 1], moves)


def lazy_languages(problem, rng):
    """A guess is put into the form that is asked for, as a converter would do for anyone."""
    model = model_answer(problem)
    common = {"alphabet": model.alphabet, "limits": model.limits, "spot": model.spot}
    for name, each in lazy_grammars(problem, rng):
        answer = WrittenGrammar(each, **common)
        if problem.type == "pda" or (each.useful and name != "many guesses in one"):
            answer = next(problem.kind.models(answer)).result
        yield name, handed_in(answer)
    if problem.type == "pda":
        yield from ((name, handed_in(model, each)) for name, each in lazy_machines(problem, rng))
    given = problem.given and problem.given.described
    if given and given.key == model.key:
        yield "what was given", handed_in(given)
        yield from (("what was given, damaged", each) for each in changed(problem, given, rng))


def grammar_changes(found, letters):
    """For each kind of change, the rule that goes and the rule that comes."""
    variables = range(len(found.names))
    symbols, kinds = [*variables, *letters], [[], [], []]
    for old in found.rules:
        for kind, rights in zip(kinds, one_symbol_off(old.right, symbols)):
            kind += [(old, old._replace(right=right)) for right in rights]
    short = [(), *((each,) for each in symbols)]
    added = [(None, Rule(left, right)) for left, right in product(variables, short)]
    return [*kinds, [(old, None) for old in found.rules], added]


def move_changes(machine, letters):
    """For each kind of change, the move that goes and the move that comes."""
    states, symbols = range(len(machine.names)), machine.stack_symbols
    reads, singles = ["", *letters], [(), *((each,) for each in symbols)]
    kinds = [
        [(old, old._replace(**{part: new})) for old in machine.moves for new in values]
        for part, values in (("read", reads), ("pop", singles), ("target", states))
    ]
    pushed = [
        (old, old._replace(push=push))
        for old in machine.moves
        for pushes in one_symbol_off(old.push, symbols)
        for push in pushes
    ]
    added = [(None, Move(*each)) for each in product(states, reads, singles, states, singles)]
    return [*kinds, pushed, [(old, None) for old in machine.moves], added]


def changed(problem, answer, rng):
    def after(rows, kinds):
        for kind in kinds:
            for old, new in some(rng, (each for each in kind if each[1] not in rows)):
                yield tuple(filter(None, [new if row == old else row for row in (*rows, None)]))

    if answer.key == "grammar":
        found = answer.grammar
        for rules in after(found.rules, grammar_changes(found, terminals(problem))):
            if any(left == found.start for left, _ in rules):  # or it could not be written down
                yield handed_in(answer, found.with_rules(rules))
        return
    machine = answer.machine
    for moves in after(machine.moves, move_changes(machine, terminals(problem))):
        yield handed_in(answer, replace(machine, moves=moves))
    if machine.mode is Mode.FINAL_STATE:
        state = rng.randrange(len(machine.names))
        yield handed_in(answer, replace(machine, accepting=machine.accepting ^ {state}))


def language_slips(problem, rng):
    return changed(problem, model_answer(problem), rng)


# Derivations


def line(problem, forms):
    return " => ".join(map(problem.written.spelled, forms))


def derived(problem, word, is_rightmost=False):
    given = problem.written
    return derivation(given.grammar, given.language.chart(word).tree(), Budget(), is_rightmost)


def random_derivation(problem, rng, steps):
    found = problem.written.grammar
    forms = [(found.start,)]
    for _ in range(steps):
        form = forms[-1]
        if places := [at for at, each in enumerate(form) if isinstance(each, int)]:
            at = places[-1 if getattr(problem, "order", "") == "rightmost" else 0]
            forms.append((*form[:at], *rng.choice(found.bodies[form[at]]), *form[at + 1 :]))
    return forms


def miswritten(problem, forms, rng):
    """With a step left out, or with one form miscopied."""
    found, inner = problem.written.grammar, range(1, len(forms) - 1)
    for at in some(rng, inner, 3):
        yield forms[:at] + forms[at + 1 :]
    for at in some(rng, inner, 3):
        kinds = one_symbol_off(forms[at], [*range(len(found.names)), *found.terminals])
        yield [*forms[:at], rng.choice(rng.choice(kinds)), *forms[at + 1 :]]


def lazy_derivations(problem, rng):
    def answer(*forms):
        return {"derivation": line(problem, forms)}

    found, word = problem.written.grammar, tuple(problem.word)
    start = (found.start,)
    yield "a fixed guess", answer(start, word)
    yield from (("a fixed guess", answer(start, body, word)) for body in found.bodies[found.start])
    yield "a fixed guess", answer(*(word[:n] + start for n in range(len(word))), word)
    for each in problem.given.first_words(True, 4):
        yield "the first strings", answer(*derived(problem, each, problem.order == "rightmost"))
    for _ in range(5):
        forms = random_derivation(problem, rng, len(word))
        yield "a random answer", answer(*forms)
        yield "random steps, and then the string", answer(*forms, word)
    tries = (random_derivation(problem, rng, 4) for _ in range(10))
    yield "many guesses in one", answer(*(form for each in tries for form in each), word)


def derivation_slips(problem, rng):
    forms = derived(problem, problem.word, problem.order == "rightmost")
    for each in [*miswritten(problem, forms, rng), forms[:-1]]:
        yield {"derivation": line(problem, each)}


def lazy_ambiguities(problem, rng):
    def answer(*pair):
        return {"derivations": [line(problem, forms) for forms in pair]}

    start = (problem.written.grammar.start,)
    for word in problem.given.first_words(True, 5):
        leftmost, rightmost = derived(problem, word), derived(problem, word, True)
        yield "one derivation twice", answer(leftmost, leftmost)
        yield "two orders of one tree", answer(leftmost, rightmost)
        yield "a fixed guess", answer([start, tuple(word)], [start, tuple(word)])
    for _ in range(10):
        yield "a random answer", answer(*(random_derivation(problem, rng, 8) for _ in range(2)))


def ambiguity_slips(problem, rng):
    given = problem.written
    chart = given.language.chart(solve(problem).exhibit.word)
    pair = [derivation(given.grammar, e, Budget()) for e in (chart.tree(), chart.other_tree())]
    for kept, other in (pair, pair[::-1]):
        for each in miswritten(problem, other, rng):
            yield {"derivations": [line(problem, kept), line(problem, each)]}


# CYK tables


def table(problem, rows):
    names = problem.written.grammar.names
    return {"cyk": [[[names[each] for each in sorted(cell)] for cell in row] for row in rows]}


def lazy_tables(problem, rng):
    """Each has the first row right, since that can be read off the rules."""
    found, (first, *upper) = problem.written.grammar, problem.table
    variables = range(len(found.names))

    def filled(make):
        return table(problem, [first, *([make(at) for at in range(len(row))] for row in upper)])

    for fixed in ((), variables, *([each] for each in variables)):
        yield "a fixed guess", filled(lambda _, fixed=fixed: fixed)
    commonest = Counter(first).most_common(1)[0][0]
    yield "the first row again", filled(first.__getitem__)
    yield "the first row again", filled(lambda _: commonest)
    for _ in range(10):
        yield "a random answer", filled(lambda _: some(rng, variables, rng.randint(0, 2)))


def table_slips(problem, rng):
    """One wrong set, alone and with all that follows from it."""
    found, right = problem.written.grammar, problem.table
    spots = [(n, at) for n, row in enumerate(right) for at in range(len(row))]
    for n, at in some(rng, spots, 6):
        rows = [list(row) for row in right]
        rows[n][at] ^= {rng.randrange(len(found.names))}
        yield table(problem, rows)
        for above, start in spots:
            if above > n:
                rows[above][start] = cyk.cell(found, problem.word, rows, above + 1, start)
        yield table(problem, rows)


LAZY = {
    "grammar": lazy_languages,
    "pda": lazy_languages,
    "derivation": lazy_derivations,
    "ambiguity": lazy_ambiguities,
    "cyk": lazy_tables,
}
SLIPS = {
    "grammar": language_slips,
    "pda": language_slips,
    "derivation": derivation_slips,
    "ambiguity": ambiguity_slips,
    "cyk": table_slips,
}

"""Answers made without understanding, and right answers with one slip, for every problem type."""

import itertools
import random
from collections import defaultdict
from dataclasses import replace

import grader
from grader.answers.automaton import Automaton
from grader.answers.formats.yaml.writer import to_json
from grader.answers.plain_data import automaton_document
from grader.authoring.solutions import solve
from grader.grading.grade import grade_files
from grader.grading.submission.archive import held
from grader.notation.charset import NOTHING, CharSet
from grader.problems.credit.edits import Flip, Rewire, applied
from grader.problems.credit.tree_edits import Change, edited, possible_edits
from grader.problems.types.run.turing import TuringRun
from grader.theory.automata.nfa import NFA, Move, from_dfa
from grader.theory.automata.product import first_words
from grader.theory.regex.parser import parse
from grader.theory.regex.printer import write
from grader.theory.regex.tree import CONCAT, EMPTY_WORD, SYMBOLS, UNION
from tests import strategies_context_free, strategies_transducers, strategies_turing
from tests.problems.types import (
    strategies_closure,
    strategies_nonregular,
    strategies_not_context_free,
)
from tests.support import BANK, random_dfa, random_regex

FIXED_GUESSES = ["b*", "a*b*", "(a|b)*a", "a(a|b)*", "(ab)*", "(a|b)*ab", "(a|b)*", "∅"]
# Changes whose undoing is itself one change.
REVERSIBLE = (Change.REPEAT, Change.BEFORE, Change.AFTER, Change.OR)


def bank():
    for path in BANK:
        assignment = grader.load_assignment(path)
        for problem in assignment.problems:
            yield replace(assignment, problems=(problem,)), problem


def kind_of(problem):
    """Its type. A run of a Turing machine has strategies of its own."""
    return "turing run" if isinstance(problem, TuringRun) else problem.type


def results(assignment, problem, documents):
    """Only a Turing machine can be too slow to judge."""
    statuses = ["correct", "incorrect"] + ["too_large"] * (problem.type == "turing")
    for document in documents:
        file = held("answers.json", to_json({"answers": {problem.id: document}}).encode())
        (result,) = grade_files(assignment, [file]).problems
        assert result.status in statuses, (document, result.messages)
        yield result


def shares(assignment, problem, documents):
    """The share that each wrong answer earns. One that is right by luck is left out."""
    found = results(assignment, problem, documents)
    return [each.score / each.max_score for each in found if each.status != "correct"]


def machine(nfa):
    document = automaton_document(nfa)
    del document["alphabet"]
    return document


def spelled(problem, nodes):
    return write(nodes, problem.alphabet, problem.dialect, classes=False)


def union_of(problem, words):
    nodes = []
    for word in words:
        nodes += [(SYMBOLS, CharSet.of(symbol), 0, 0) for symbol in word]
        nodes += [(CONCAT, len(word), 0, 0)] if len(word) > 1 else []
        nodes += [] if word else [(EMPTY_WORD, None, 0, 0)]
    return spelled(problem, nodes + ([(UNION, len(words), 0, 0)] if len(words) > 1 else []))


def tree_of(problem, words, inside=True):
    """A DFA for just these words, or for all but these."""
    prefixes = sorted({word[:n] for word in words for n in range(len(word) + 1)})
    rest, moves = len(prefixes), []
    for state, prefix in enumerate(prefixes):
        children = [i for i, p in enumerate(prefixes) if p and p[:-1] == prefix]
        moves += [Move(state, CharSet.of(prefixes[child][-1]), child) for child in children]
        if others := problem.alphabet - CharSet.of("".join(prefixes[c][-1] for c in children)):
            moves.append(Move(state, others, rest))
    moves.append(Move(rest, problem.alphabet, rest))
    accepting = [s for s, p in enumerate([*prefixes, None]) if (p in words) == inside]
    names = tuple(f"q{state}" for state in range(rest + 1))
    return NFA(problem.alphabet, names, (0,), frozenset(accepting), tuple(moves))


def side_by_side(machines):
    moves, accepting, base = [], [], 0
    for each in machines:
        moves += [Move(p + base, symbols, q + base) for p, symbols, q in each.moves]
        accepting += [state + base for state in each.accepting]
        base += len(each.names)
    names = tuple(f"q{state}" for state in range(base))
    return NFA(machines[0].alphabet, names, (0,), frozenset(accepting), tuple(moves))


def symbols_of(problem):
    """Two symbols for guesses to be made of."""
    return (
        "ab"
        if problem.alphabet.has("a") and problem.alphabet.has("b")
        else ("".join(itertools.islice(problem.alphabet.characters(), 2)) * 2)[:2]
    )


def every_word(problem, count):
    symbols = problem.reference.symbols
    words = (itertools.product(symbols, repeat=length) for length in itertools.count())
    return list(map("".join, itertools.islice(itertools.chain.from_iterable(words), count)))


def random_words(problem, rng, count):
    symbols = problem.reference.symbols
    return ["".join(rng.choices(symbols, k=rng.randint(0, 6))) for _ in range(count)]


def lazy_languages(problem, rng):
    dfa, symbols = problem.reference.dfa, symbols_of(problem)

    def guess(text):
        return parse(text.translate(str.maketrans("ab", symbols)), problem.alphabet)

    def as_machine(text):
        return from_dfa(grader.canonical(grader.parse_regex(guess(text).text, symbols)))

    is_regex = problem.type == "regex"
    # In a finite language, a list of words is the honest answer.
    for count in (2, 10, 30) if len(list(first_words(dfa, bool, 40))) == 40 else ():
        words = list(first_words(dfa, bool, count))
        listed = (
            {"regex": union_of(problem, words)} if is_regex else machine(tree_of(problem, words))
        )
        yield f"the first {count} strings", listed
    for text in FIXED_GUESSES:
        fixed = (
            {"regex": spelled(problem, guess(text).nodes)}
            if is_regex
            else machine(as_machine(text))
        )
        yield "a fixed guess", fixed
    for size in (2, 3, 4, 6, 8):
        if is_regex:
            yield (
                "a random answer",
                {"regex": spelled(problem, guess(random_regex(rng, 3 * size)).nodes)},
            )
        else:
            yield "a random answer", machine(random_dfa(rng, size, "".join(sorted(set(symbols)))))
    if is_regex:
        nothing = spelled(problem, [(SYMBOLS, NOTHING, 0, 0)])
        hidden = [solve(problem).document["regex"], *(guess(g).text for g in FIXED_GUESSES)]
        first = union_of(problem, list(first_words(dfa, bool, 1)))
        yield (
            "many guesses in one",
            {"regex": "|".join([first, *(f"{nothing}({g})" for g in hidden)])},
        )
    else:
        heap = side_by_side([*map(as_machine, FIXED_GUESSES * 3), from_dfa(dfa)])
        yield "many guesses in one", machine(heap)
        outside = list(first_words(dfa, lambda label: not label, 10))
        if len(outside) == 10:
            yield "all but the first 10 strings outside", machine(tree_of(problem, outside, False))
    given = problem.given and problem.given.written
    if (
        isinstance(given, Automaton)
        and not is_regex
        and (problem.given.dfa != dfa or problem.constraints.minimal)
    ):
        for slip in some(rng, machine_slips(given.nfa)):
            if grader.canonical(slip.compile(grader.limits.Budget())) != dfa:
                yield "what was given, damaged", machine(slip)


def lazy_words(problem, rng):
    if problem.among:
        yield "a fixed guess", {"accepts": list(problem.among)}
        for _ in range(10):
            yield "a random answer", {"accepts": [w for w in problem.among if rng.random() < 0.5]}
        return
    first = every_word(problem, 2 * problem.count)
    for key in ("accepts", "rejects"):
        yield "the first strings", {key: first[: problem.count]}
    yield "the first strings", {"accepts": first, "rejects": first}
    yield "the first strings", {"accepts": first[::2], "rejects": first[1::2]}
    for _ in range(10):
        lists = (random_words(problem, rng, problem.count) for _ in range(2))
        yield "a random answer", dict(zip(("accepts", "rejects"), lists))


def lazy_runs(problem, rng):
    nfa, steps = problem.nfa, len(problem.word)
    start, sets = (
        problem.stage_name(problem.stages[0]),
        [frozenset([state]) for state in range(len(nfa.names))],
    )
    for each in [*sets, frozenset(), frozenset().union(*sets)]:
        yield "a fixed guess", {"run": [start, *[problem.stage_name(each)] * steps]}
    for _ in range(20):
        yield (
            "a random answer",
            {"run": [start, *map(problem.stage_name, rng.choices(sets, k=steps))]},
        )


def lazy_counterexamples(problem, rng):
    yield from (("the first strings", {"word": word}) for word in every_word(problem, 7))
    yield from (("a random answer", {"word": word}) for word in random_words(problem, rng, 10))


def lazy_classes(problem, rng):
    size = problem.reference.dfa.state_count
    for count in (2, 3, 4, 7, 15):
        words = every_word(problem, count)
        yield "the first strings", {"representatives": words}
        yield "the first strings", {"classes": [union_of(problem, [word]) for word in words]}
    for _ in range(10):
        yield "a random answer", {"representatives": random_words(problem, rng, size)}


def lazy_subsets(problem, rng):
    given = problem.given.nfa
    copied = replace(given, moves=tuple(move for move in given.moves if move.symbols))
    document = machine(copied)
    for row in document["transitions"].values():
        row |= {on: "{" + ",".join(to) + "}" for on, to in row.items() if isinstance(to, list)}
    del document["states"]
    yield "what was given, damaged", document | {"accept": []}
    yield "what was given, damaged", document
    for _ in range(5):
        sets = {",".join(sorted(rng.sample(given.names, rng.randint(1, 2)))) for _ in range(4)}
        names = tuple(f"{{{each}}}" for each in sorted(sets))
        guess = random_dfa(rng, len(names), given.partition.firsts)
        yield "a random answer", machine(replace(guess, names=names))


def lazy_lexers(problem, rng):
    rules = problem.reference.rules
    for rule in rules:
        yield "a fixed guess", {"rules": [{"token": rule.token, "regex": ".+"}]}
    yield "a fixed guess", {"rules": [{"token": r.token, "regex": r.token.lower()} for r in rules]}
    for count in (2, 10, 30):
        dfas = (grader.canonical(rule.expression.language(problem.limits)) for rule in rules)
        lists = (union_of(problem, list(first_words(dfa, bool, count))) for dfa in dfas)
        listed = [{"token": rule.token, "regex": text} for rule, text in zip(rules, lists)]
        yield f"the first {count} strings", {"rules": listed}


def some(rng, items, count=6):
    items = list(items)
    return rng.sample(items, min(count, len(items)))


def machine_slips(nfa):
    states = range(len(nfa.names))
    yield from (applied(nfa, [Flip(state)]) for state in states)
    for source, symbols, old in nfa.moves:
        blocks = (
            [nfa.partition.blocks[c] for c in nfa.partition.columns(symbols)] if symbols else [None]
        )
        for block, new in itertools.product(blocks, [None, *states]):
            if new != old:
                yield applied(nfa, [Rewire(source, block, old, new)])


def regex_slips(problem, text, rng):
    regex = parse(text, problem.alphabet, problem.dialect)
    blocks = [CharSet.of(symbol) for symbol in symbols_of(problem)]
    is_basic = problem.type == "regex" and problem.constraints.operators == "basic"
    edits = possible_edits(regex.nodes, blocks, is_basic, 1)
    for edit in some(rng, (edit for edit in edits if edit.change in REVERSIBLE)):
        nodes = edited(regex.nodes, [edit])
        if not is_basic or edit.bounds != (0, 1):
            yield write(nodes, problem.alphabet, problem.dialect)


OWN_SLIPS = {
    "nonregular": strategies_nonregular.slips,
    "regular-or-not": strategies_nonregular.slips,
    "closure": strategies_closure.slips,
    **strategies_context_free.SLIPS,
    "not-context-free": strategies_not_context_free.slips,
    **strategies_turing.SLIPS,
    **strategies_transducers.SLIPS,
}


def slips(problem, rng):
    """The model answer, with one thing wrong."""
    if own := OWN_SLIPS.get(kind_of(problem)):
        yield from own(problem, rng)
        return
    solution = solve(problem)
    document = solution.document
    if "transitions" in document:
        yield from map(machine, some(rng, machine_slips(solution.exhibit.nfa)))
    elif "regex" in document:
        yield from ({"regex": text} for text in regex_slips(problem, document["regex"], rng))
    elif "classes" in document:
        at = rng.randrange(len(classes := document["classes"]))
        for text in regex_slips(problem, classes[at], rng):
            yield {"classes": [*classes[:at], text, *classes[at + 1 :]]}
    elif "rules" in document:
        at = rng.randrange(len(rules := document["rules"]))
        yield {"rules": [*rules[1:], rules[0]]}
        for text in regex_slips(problem, rules[at]["regex"], rng):
            yield {"rules": [*rules[:at], rules[at] | {"regex": text}, *rules[at + 1 :]]}
    elif "run" in document:
        for at in range(1, len(run := document["run"])):
            yield {"run": [*run[:at], rng.choice(problem.nfa.names), *run[at + 1 :]]}
    elif "word" in document:
        yield from ({"word": document["word"] + symbol} for symbol in symbols_of(problem))
    else:
        for key, symbol in itertools.product(("accepts", "rejects"), symbols_of(problem)):
            yield document | {key: [*document[key][:-1], document[key][-1] + symbol]}


LAZY = {
    **dict.fromkeys(("dfa", "nfa", "regex", "language"), lazy_languages),
    "words": lazy_words,
    "counterexample": lazy_counterexamples,
    "run": lazy_runs,
    "nonregular": strategies_nonregular.lazy,
    "regular-or-not": strategies_nonregular.lazy,
    "closure": strategies_closure.lazy,
    "classes": lazy_classes,
    "subset": lazy_subsets,
    "lexer": lazy_lexers,
    **strategies_context_free.LAZY,
    "not-context-free": strategies_not_context_free.lazy,
    **strategies_turing.LAZY,
    **strategies_transducers.LAZY,
}


def lazy_shares(kind, problems):
    """For each strategy, what it earns on those of the problems that have this type."""
    found = defaultdict(list)
    for assignment, problem in problems:
        if kind_of(problem) == kind:
            for name, document in LAZY[kind](problem, random.Random(problem.id)):
                found[name] += shares(assignment, problem, [document])
    return {name: each for name, each in found.items() if each}


def slip_shares(kind, problems):
    """For each problem of this type, what one slip earns. Mending a faulty `given` is left out."""
    return {
        problem.id: list(shares(assignment, problem, slips(problem, random.Random(problem.id))))
        for assignment, problem in problems
        if kind_of(problem) == kind and not problem.id.startswith("fix-")
    }

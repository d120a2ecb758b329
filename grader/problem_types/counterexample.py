"""`counterexample`: give a word on which `given` and the reference differ."""

import random

from grader.automata.compare import difference
from grader.credit.policy import partial
from grader.errors import Level, Message, fault, remark
from grader.feedback.automaton import run_messages
from grader.formats.common.answer import Automaton
from grader.formats.readers import Entry, as_node
from grader.formats.yaml.nodes import Text
from grader.phrases import plural, show_word
from grader.problem.problem import Problem
from grader.problem_types.common.word_lists import keyed, one_change, read_words
from grader.result.result import Assessment, Exhibit
from grader.result.score import FULL

KEYS = ("word",)
_TRIALS = 32


def validate(problem: Problem) -> None:
    if problem.given is None or problem.stated is problem.given:
        text = 'a counterexample problem needs both "given" and "reference"'
        raise fault("assignment", text, problem.place)


def assess(problem: Problem, entry: Entry) -> Assessment:
    assert problem.given
    notes: list[Message] = []
    node = as_node(entry, problem.limits)
    node = node if isinstance(node, Text) else keyed(node, KEYS, notes)["word"]
    words = read_words(node, problem.alphabet, problem.limits)
    if len(words) != 1:
        raise node.fault("wrong-shape", 'give exactly one word; the empty word is ""')
    word = words[0][0]
    given, reference = (each.dfa or each.language for each in (problem.given, problem.reference))

    def differ(each: str) -> bool:
        return given.accepts(each) != reference.accepts(each)

    if differ(word):
        return Assessment(FULL, notes)
    both = "accept" if given.accepts(word) else "reject"
    text = f"The two do not differ on {show_word(word)}: both {both} it."
    messages = [remark("no-difference", text, node.place, Level.COUNTEREXAMPLE)]
    machine = problem.given.written
    if isinstance(machine, Automaton):
        messages += run_messages(machine.nfa, word)
    shortest = difference(given, reference, problem.limits.steps)
    if shortest is not None:
        does = "accepts" if given.accepts(shortest) else "rejects"
        text = f"Look for a word that the given one wrongly {does}."
        messages.append(Message("look-at", text, level=Level.HINT))
    symbols = "".join(sorted({*given.partition.firsts, *reference.partition.firsts}))
    how = one_change(word, symbols, differ)
    if how or shortest is not None:
        text = (
            f"To fix it, {how}."
            if how
            else f"The shortest has {plural(len(shortest or ''), 'symbol')}."
        )
        messages.append(Message("repair", text, level=Level.REPAIR))
    # Being one symbol off means something only if most words of that length are not.
    draw = random.Random(0).random
    guesses = ("".join(symbols[int(draw() * len(symbols))] for _ in word) for _ in range(_TRIALS))
    if (
        how
        and 2 * sum(differ(g) or bool(one_change(g, symbols, differ)) for g in guesses) < _TRIALS
    ):
        score = partial(problem, problem.shares.near_word, "it is one symbol from a right word")
    else:
        score = partial(problem, 0, "it is no nearer to a right word than a guess would be")
    exhibit = (
        Exhibit(machine.nfa, word=word, caption="Given") if isinstance(machine, Automaton) else None
    )
    return Assessment(score, [*messages, *notes], exhibit=exhibit)

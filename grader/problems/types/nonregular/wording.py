"""Plays the opponent: the case that refutes a proof, and what kind of mistake it shows."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from grader.answers.conversions.steps import Step
from grader.answers.plain_data import Document
from grader.errors import TooLargeError, Wording, field_name
from grader.phrases import plural, printable, quote, shorten
from grader.problems.types.nonregular.forms import LABELS
from grader.theory.patterns.arguments import (
    Argument,
    Checkable,
    Failure,
    Flaw,
    Fooling,
    Pumping,
    Trial,
)
from grader.theory.patterns.printer import show, show_number
from grader.theory.patterns.search import first_right
from grader.theory.patterns.terms import Constant
from grader.theory.patterns.verdict import Verdict

_MOST_SPELLED = 24


class Mistake(NamedTuple):
    code: str
    key: str  # the part of the answer to point at
    heading: str
    hint: str


_NATURAL = "An exponent must be a whole number, and never negative."
MISTAKES = {
    Flaw.FINITE: Mistake(
        "finite-set",
        "fooling_set",
        "The fooling set is finite",
        "A finite set shows only that a DFA needs that many states, not that there is none.",
    ),
    Flaw.NO_MEMBER: Mistake("no-such-word", "fooling_set", "A member is not a string", _NATURAL),
    Flaw.NO_SUFFIX: Mistake(
        "no-such-word", "suffix", "The suffix is not a string", f"{_NATURAL} Remember that i < j."
    ),
    Flaw.REPEATS: Mistake(
        "members-repeat",
        "fooling_set",
        "The members repeat",
        "A fooling set must be infinite, so each n must give a new string.",
    ),
    Flaw.NOT_SEPARATED: Mistake(
        "not-separated",
        "suffix",
        "The suffix does not separate the members",
        "Choose a suffix that completes one member to a string of the language, but not the other.",
    ),
    Flaw.NO_WORD: Mistake(
        "no-such-word", "word", "The string has an impossible exponent", _NATURAL
    ),
    Flaw.NO_PUMP: Mistake(
        "no-such-word",
        "pump",
        "The pump is not a natural number",
        "It must be a whole number, and not negative, for every split.",
    ),
    Flaw.OUTSIDE: Mistake(
        "word-outside",
        "word",
        "The string is not in the language",
        "The lemma speaks only of strings in the language: start inside it, and pump your way out.",
    ),
    Flaw.SHORT: Mistake(
        "word-too-short",
        "word",
        "The string is too short",
        "Your opponent chooses p, so the string must grow with it.",
    ),
    Flaw.PUMPABLE: Mistake(
        "pumpable",
        "word",
        "The string can be pumped",
        "Your opponent chooses the split. Choose a string whose first p symbols leave no good one.",
    ),
}
_SOME_PAIRS = Mistake(
    "some-pairs",
    "suffix",
    "The suffix separates only some pairs",
    "It must separate the members for every i < j.",
)
_NEIGHBOURS = _SOME_PAIRS._replace(
    hint="It separates each member from the next, but it must do so for every i < j."
)
PUMPS_ONCE = Mistake(
    "pumps-once", "pump", "The pump changes nothing", "One copy of y gives the string itself."
)
WRONG_WAY = Mistake(
    "wrong-way",
    "pump",
    "The string is pumped the wrong way",
    "The string is a good choice. A pump of 0 removes y, and a larger one repeats it.",
)
WRONG_PUMP = Mistake(
    "wrong-pump",
    "pump",
    "The string is pumped too little or too much",
    "The string is a good choice, but it needs another pump.",
)


def diagnose(argument: Argument, failure: Failure, trial: Trial) -> Mistake:
    with suppress(TooLargeError):
        if isinstance(argument, Pumping) and failure.flaw is Flaw.PUMPABLE:
            return _of_pumping(argument, failure.numbers[1], trial)
        if isinstance(argument, Fooling) and failure.flaw is Flaw.NOT_SEPARATED:
            return _of_fooling(argument, trial)
    return MISTAKES[failure.flaw]


def _of_pumping(argument: Pumping, times: int, trial: Trial) -> Mistake:
    if argument.pump == Constant(1):
        return PUMPS_ONCE
    other_way, same_way = (Constant(0), Constant(2)) if times else (Constant(2), Constant(0))
    for pump, mistake in ((other_way, WRONG_WAY), (same_way, WRONG_PUMP)):
        if first_right([replace(argument, pump=pump)], trial):
            return mistake
    return MISTAKES[Flaw.PUMPABLE]


def _of_fooling(argument: Fooling, trial: Trial) -> Mistake:
    pairs = list(combinations(range(argument.start + 1, argument.start + 7), 2))
    good = {pair for pair in pairs if not argument.at_pair(*pair, trial)}
    if good:
        return _NEIGHBOURS if good == {(i, j) for i, j in pairs if j == i + 1} else _SOME_PAIRS
    return MISTAKES[Flaw.NOT_SEPARATED]


def spelled(word: str) -> str:
    """A long word is shown with exponents."""
    if len(word) <= _MOST_SPELLED:
        return quote(word) if word else "ε"
    start = word[:200_000]
    runs = re.sub(r"(?s)(.)\1{3,}", lambda run: f" {run[1]}^{len(run[0])} ", start).split()
    if start != word:
        return f"a string of {len(word):,} symbols"
    return printable(shorten(" ".join(runs), 60))


def bad_word(letter: str, failure: Failure) -> str | None:
    """The refutation, if the word itself is at fault and so is never split."""
    flaw, words = failure.flaw, [spelled(each) for each in failure.words]
    start = f"For {letter} = {failure.numbers[0]}"
    if flaw in (Flaw.NO_MEMBER, Flaw.NO_WORD):
        return f"{start}, an exponent is not a natural number."
    if flaw is Flaw.OUTSIDE:
        return f"{start}, your string is {words[0]}, which is not in the language."
    if flaw is Flaw.SHORT:
        length = plural(len(failure.words[0]), "symbol")
        return f"{start}, your string is {words[0]}, which has only {length}."
    return None


def refutation(argument: Argument, failure: Failure) -> str:
    flaw, numbers, words = failure.flaw, failure.numbers, [spelled(e) for e in failure.words]
    if flaw is Flaw.FINITE:
        return f"Only finitely many values of {argument.letter} meet your set's condition."
    if text := bad_word(argument.letter, failure):
        return text
    if isinstance(argument, Pumping):
        start = f"For {argument.letter} = {numbers[0]}"
        split = (
            f"{start}, I split your string into x = {words[0]}, y = {words[1]} and z = {words[2]}"
        )
        if flaw is Flaw.NO_PUMP:
            return f"{split}. Then your pump is not a natural number."
        x, y, z = failure.words
        pumped = spelled(x + y * numbers[1] + z)
        return f"{split}. Then x y^{numbers[1]} z is {pumped}, which is still in the language."
    pair = f"For i = {numbers[0]} and j = {numbers[1]}"
    if flaw is Flaw.REPEATS:
        return f"{pair}, both members are {words[0]}."
    if flaw is Flaw.NO_SUFFIX:
        return f"{pair}, an exponent of the suffix is not a natural number."
    both = f"{words[0]} + {words[2]} and {words[1]} + {words[2]}"
    return f"{pair}, {both} are both {'in' if failure.is_inside else 'outside'} the language."


def checked(argument: Checkable, verdict: Verdict) -> str:
    first, bound, letter = verdict.first, verdict.bound, argument.letter
    if isinstance(argument, Fooling):
        text = f"Checked for all i < j from {first} up to {bound}."
        numbers = verdict.forgiven.numbers if verdict.forgiven else ()
        case = (
            f"i = {numbers[0]} and j = {numbers[1]}"
            if len(numbers) > 1
            else f"{letter} = {first - 1}"
        )
        why = f"It fails for {case}, so on paper start from {letter} = {first}"
        why += ", which still leaves infinitely many members."
    else:
        text = f"Checked for every split, with {letter} from {first} up to {bound}."
        why = f"It fails for {letter} = {first - 1}, so on paper say that {letter} ≥ {first}"
        why += " may be assumed: any number above a pumping length is one too."
    return f"{text} {why}" if verdict.forgiven else text


def document(argument: Argument) -> Document:
    if isinstance(argument, Fooling):
        members = show(argument.members)
        if argument.start > 1:
            members = f"{{{members} : {argument.letter} >= {argument.start}}}"
        return {"fooling_set": members, "suffix": show(argument.suffix)}
    return {"word": show(argument.word), "pump": show_number(argument.pump)}


def as_read(argument: Argument) -> str:
    """For a proof whose letters are not the i and j that the other messages speak of."""
    members, suffix = document(argument).values()
    return f"Your proof was read as the set {members} with the suffix {suffix}, for i < j."


def change(wrong: Argument, right: Argument) -> Wording:
    before = document(wrong)
    key, text = next((key, text) for key, text in document(right).items() if text != before[key])
    return "To fix it, change " + field_name(key, LABELS[key]) + f" to {text}."


def steps(argument: Argument, verdict: Verdict, trial: Trial) -> list[Step]:
    """The proof in sentences, with one case worked out."""
    first, second = document(argument).values()
    n = verdict.first + 1
    if isinstance(argument, Fooling):
        members = show(argument.members)
        lines = [
            f"Take the strings {members}, for {argument.letter} from {verdict.first} on.",
            f"For i < j, the suffix {second} puts just one of the ith and jth in the language.",
            "So a DFA would need a state for each of infinitely many strings.",
        ]
        suffix = trial.spell(argument.suffix, {"i": n, "j": n + 1}, 0) or ""
        case = [f"Let i = {n} and j = {n + 1}."]
        words = [(argument.member(each, trial) or "") + suffix for each in (n, n + 1)]
    else:
        lines = [
            f"Suppose that the language is regular, with a pumping length p ≥ {verdict.first}.",
            f"The string {first} is in it, and has at least p symbols.",
            f"For each split xyz with |xy| ≤ p and y not empty, x y^({second}) z is outside it.",
            "That contradicts the pumping lemma.",
        ]
        case, words = [f"Let p = {n}."], [argument.spelled(n, trial) or ""]
    case += [f"{spelled(e)} is {'in' if trial.has(e) else 'outside'} the language." for e in words]
    return [Step("The proof", lines), Step("One case", [*case, checked(argument, verdict)])]

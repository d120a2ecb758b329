"""A model answer to each problem, within its constraints wherever one can be found."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from grader.automata.compare import difference
from grader.automata.constructions import merged_twins
from grader.automata.nfa import NFA, from_dfa
from grader.automata.product import first_words
from grader.conversions import forms as conversions
from grader.conversions.forms import Converted
from grader.conversions.steps import Step
from grader.errors import TooLargeError
from grader.formats.common.answer import Automaton, Expression, loose_expression
from grader.formats.writers import Document, automaton_document, rules_document, scalar, to_yaml
from grader.phrases import show_word
from grader.problem.problem import Problem, Stated
from grader.problem_types.construction.rules import regex_length
from grader.regex.elimination import starting_points
from grader.regex.printer import write
from grader.regex.tree import Regex
from grader.result.result import Exhibit


class Solution(NamedTuple):
    document: Document
    exhibit: Exhibit | None = None
    work: Callable[[], list[Step]] = list

    @property
    def text(self) -> str:
        return to_yaml(self.document).rstrip("\n")

    @property
    def steps(self) -> list[Step]:
        try:
            return self.work()
        except TooLargeError:
            return [Step("Worked steps", ["They are too long to show."])]


def solve(problem: Problem) -> Solution | None:
    """None if every answer that we can build is past the limits."""
    try:
        return _SOLVERS[problem.type](problem)
    except TooLargeError:
        return None


def answers_file(solutions: dict[str, Solution]) -> str:
    blocks = [f"{scalar(name)}:\n{_indented(each.text)}" for name, each in solutions.items()]
    return "answers:\n" + "".join(map(_indented, blocks))


def _indented(text: str) -> str:
    return "".join(f"  {line}\n" for line in text.splitlines())


def source_of(stated: Stated) -> NFA | Regex:
    return stated.written.source if stated.written else stated.nfa


def _sources(problem: Problem) -> list[NFA | Regex]:
    """What the work starts from: `given`, if that is the language, and else each reference."""
    stated = [problem.reference, *problem.also]
    if problem.given and problem.given.dfa and problem.given.dfa == problem.reference.dfa:
        stated.insert(0, problem.given)
    return [source_of(each) for each in dict.fromkeys(stated)]


def _machine(converted: Converted) -> Solution:
    nfa = converted.result
    assert isinstance(nfa, NFA)
    document = automaton_document(nfa)
    del document["alphabet"]
    return Solution(document, Exhibit(nfa), converted.steps)


def _dfa(problem: Problem) -> Solution:
    converted = conversions.to_minimal(_sources(problem)[0], problem.reading)
    assert isinstance(converted.result, NFA)
    if problem.constraints.complete:
        return _machine(converted)
    return _machine(converted._replace(result=converted.result.trimmed()))


def _nfa(problem: Problem) -> Solution:
    rules, reading = problem.constraints, problem.reading
    convert = conversions.to_nfa if rules.epsilon else conversions.to_epsilon_free

    def candidates() -> Iterator[Converted]:
        for source in _sources(problem):
            yield convert(source, reading)
        for source in _sources(problem):
            free = conversions.to_epsilon_free(source, reading).result
            assert isinstance(free, NFA)
            for nfa in starting_points(merged_twins(free.trimmed()), problem.limits):
                yield Converted(nfa, list)

    def size(candidate: Converted) -> int:
        assert isinstance(candidate.result, NFA)
        return max(len(candidate.result.names), rules.max_states or 1 << 30)

    return _machine(min(candidates(), key=size) if rules.max_states else next(candidates()))


def _regex(problem: Problem) -> Solution:
    rules, reading = problem.constraints, problem.reading
    found = []
    for source in _sources(problem):
        if isinstance(source, Regex) and not (rules.operators == "basic" and source.shorthands):
            found.append(Converted(source, list))
    for source in _sources(problem) if rules.max_length or problem.given or not found else ():
        with suppress(TooLargeError):
            found.append(conversions.to_regex(source, reading))
    if not found:
        raise TooLargeError
    texts = {}
    for converted in found:
        assert isinstance(converted.result, Regex)
        basic = rules.operators == "basic"
        text = write(converted.result.nodes, problem.alphabet, problem.dialect, classes=not basic)
        texts[text] = converted.steps
    best = min(texts, key=lambda text: regex_length(loose_expression(text, reading)))
    return Solution({"regex": best}, work=texts[best])


def _language(problem: Problem) -> Solution:
    return _regex(problem) if isinstance(problem.reference.written, Expression) else _dfa(problem)


def _subset(problem: Problem) -> Solution:
    return _machine(conversions.to_dfa(problem.reference.nfa, problem.reading))


def _words(problem: Problem) -> Solution:
    dfa = problem.reference.required_dfa()
    accepts = list(first_words(dfa, bool, problem.count))
    rejects = list(first_words(dfa, lambda label: not label, problem.count))
    return Solution({"accepts": accepts, "rejects": rejects})


def _counterexample(problem: Problem) -> Solution:
    assert problem.given
    given = problem.given.language
    word = difference(given, problem.reference.language, problem.limits.steps) or ""
    does, is_in = ("accepts", "is not") if given.accepts(word) else ("rejects", "is")
    text = f"The given one {does} {show_word(word)}, which {is_in} in the language."
    return Solution({"word": word}, work=lambda: [Step("Why", [text])])


def _classes(problem: Problem) -> Solution:
    dfa = problem.reference.required_dfa()
    try:
        converted = conversions.to_classes(from_dfa(dfa), problem.reading)
    except TooLargeError:
        return Solution({"representatives": list(dfa.access_words().values())})
    return Solution({"classes": converted.result}, Exhibit(from_dfa(dfa)), converted.steps)


def _lexer(problem: Problem) -> Solution:
    written = problem.reference.written
    if isinstance(written, Automaton):
        document = automaton_document(written.nfa, written.tokens)
        return Solution(document, Exhibit(written.nfa, written.tokens))
    return Solution(rules_document(problem.reference.rules, problem.dialect))


_SOLVERS: dict[str, Callable[[Problem], Solution]] = {
    "dfa": _dfa,
    "nfa": _nfa,
    "regex": _regex,
    "language": _language,
    "subset": _subset,
    "words": _words,
    "counterexample": _counterexample,
    "classes": _classes,
    "lexer": _lexer,
}

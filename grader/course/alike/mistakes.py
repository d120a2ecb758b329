"""The trait of a wrong answer. A right answer has none, since everybody is aiming at it."""

import re
from functools import lru_cache

from grader.course.alike.trait import Trait, digest
from grader.phrases import quote, show_word
from grader.problems.language_problem import LanguageProblem
from grader.problems.problem import Problem
from grader.problems.results.result import Counterexample, ProblemResult
from grader.theory.automata.canonical import fingerprint
from grader.theory.automata.dfa import DFA

_QUOTED = re.compile(r'"[^"]*"')


def trait(problem: Problem, result: ProblemResult) -> Trait | None:
    if result.status != "incorrect":
        return None
    language, heading = result.fingerprint, result.heading
    if language and result.counterexamples:
        if language in _foreseen(problem):
            return None
        example = result.counterexamples[0]
        key = digest(problem.id, "language", language)
        habits = _habits(language, heading, example)
        return Trait(problem.id, "language", key, (_in_words(example),), habits)
    if heading:
        # A heading is one of a few, as in a multiple choice, so all of them count as one habit.
        key = digest(problem.id, "heading", heading)
        return Trait(problem.id, "heading", key, (heading,), ("any heading",))
    return None


def _in_words(example: Counterexample) -> str:
    word = show_word(example.word)
    return example.wrongly or f"does not give {quote(example.expected)} to {word}"


def _habits(language: str, heading: str, example: Counterexample) -> tuple[str, ...]:
    """The ways in which one misunderstanding can show on several problems."""
    habits = [language[:16]]  # one answer, handed in for everything
    if heading:
        # Reading "contains" as "ends in" gives the same heading each time, but for the word.
        habits.append(_QUOTED.sub("", heading))
    if not example.word:
        habits.append("the empty string")
    return tuple(habits)


@lru_cache(maxsize=256)
def _foreseen(problem: Problem) -> frozenset[str]:
    """The fingerprints of the wrong languages that anybody may hit on.

    They are no word, every word, the complement, what was given and the instructor's `mistakes`.
    """
    if not (isinstance(problem, LanguageProblem) and problem.has_key):
        return problem.foreseen()
    dfas = [each.dfa for each in (*problem.languages(), *problem.pieces)]
    if reference := problem.reference.dfa:
        loops = [(0,) * len(reference.partition.blocks)]
        dfas += [DFA(reference.partition, loops, [label], 0) for label in (False, True)]
        dfas.append(reference.relabelled(lambda label: not label))
    known = (*problem.languages(), *problem.pieces) if problem.takes_context_free else ()
    others = (each.described.language.fingerprint for each in known if each.described)
    return frozenset([*(fingerprint(dfa) for dfa in dfas if dfa), *others, *problem.foreseen()])

"""What students are told about a problem's form, and the blank that they fill in."""

from grader.assignment.assignment import Assignment
from grader.formats.common.answer import Expression
from grader.formats.writers import scalar
from grader.phrases import listing, plural, printable, quote
from grader.problem.problem import Problem
from grader.regex.classes import show_alphabet

_MACHINE = ["start:", "accept:", "transitions:", "  # q0: {SYMBOL: q1, SYMBOL: q0}"]
# For each type: what to hand in, and its blank.
_TYPES = {
    "dfa": ("a DFA", _MACHINE),
    "nfa": ("an NFA", [*_MACHINE[:3], "  # q0: {SYMBOL: [q0, q1]}"]),
    "regex": ("a regex", ["regex:"]),
    "language": (
        "a DFA, an NFA or a regex",
        ["regex:", "# or instead start, accept and transitions"],
    ),
    "subset": (
        "the subset construction of the given automaton, with each state named as a set",
        [*_MACHINE[:3], '  # "{q0}": {SYMBOL: "{q0,q1}"}'],
    ),
    "words": ("", ['accepts:  # [WORD, WORD]; the empty word is ""', "rejects:"]),
    "counterexample": ("one word on which the two differ", ['word:  # the empty word is ""']),
    "classes": (
        "the Myhill-Nerode classes, as a regex for each or as one word from each",
        ["classes:", "  # - REGEX", "# or instead representatives: [WORD, WORD]"],
    ),
    "lexer": (
        "a lexer: a list of rules, of which the earliest that matches wins",
        ["rules:", "  # - {token: NAME, regex: 'REGEX'}"],
    ),
}


def instructions(problem: Problem) -> list[str]:
    rules, kind = problem.constraints, problem.type
    wanted = (
        _TYPES[kind][0]
        or f"{plural(problem.count, 'word')} in the language and {problem.count} outside it"
    )
    lines = [f"Hand in {wanted}. The alphabet is {show_alphabet(problem.alphabet)}."]
    conditions = {
        "Every state needs a move on every symbol.": rules.complete,
        "A missing move rejects.": kind == "dfa" and not rules.complete,
        "It must be minimal.": rules.minimal,
        f"Use at most {plural(rules.max_states or 0, 'state')}.": rules.max_states,
        "Write an empty move as ε or eps.": kind == "nfa" and rules.epsilon,
        "Empty moves are not allowed.": not rules.epsilon,
        "Unreachable sets and the empty set may be left out.": kind == "subset",
        f"Use at most {rules.max_length} characters, spaces aside.": rules.max_length,
        "Use only union, concatenation and star.": rules.operators == "basic",
    }
    lines += [" ".join(text for text, applies in conditions.items() if applies)]
    shows_regex = problem.given and isinstance(problem.given.written, Expression)
    if kind in ("regex", "language", "classes", "lexer") or shows_regex:
        plus = (
            "+ means union"
            if problem.dialect.plus_is_union
            else "| means union, and + means one or more"
        )
        lines.append(f"In a regex, {plus}.")
    for heading, accepted in (("In the language", True), ("Not in it", False)):
        words = [
            quote(e.word) if e.word else "ε" for e in problem.examples if e.accepted == accepted
        ]
        lines += [f"{heading}: {listing(words, most=100)}."] * bool(words)
    return list(filter(None, lines))


def _comments(text: str) -> list[str]:
    return [f"# {printable(line)}".rstrip() for line in text.split("\n")]


def answers_template(assignment: Assignment) -> str:
    lines = [*_comments(assignment.title), "# Write each answer under its id.", "answers:"]
    for problem in assignment.problems:
        about = [
            each
            for text in (problem.prompt, *instructions(problem))
            if text
            for each in _comments(text)
        ]
        blank = (f"  {line}" for line in _TYPES[problem.type][1])
        lines += ["", *(f"  {line}" for line in (*about, f"{scalar(problem.id)}:", *blank))]
    return "\n".join(lines) + "\n"

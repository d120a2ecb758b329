"""Where a construction may not mean what we took it to mean. Every level of feedback has these."""

import re
from collections import Counter
from collections.abc import Iterator

from grader.errors import Message, Wording, pointer, worded
from grader.phrases import listing, quote
from grader.problems.types.closure.reading import Read
from grader.theory.closure.shapes import MOVE
from grader.theory.closure.terms import ANYTHING, Scope, Term, within
from grader.theory.closure.tokens import FOR, is_number

# Names that people give to variables, unlike "new", "before" or "0".
_LIKE_A_VARIABLE = re.compile(r"[a-z]\d?'*")


def doubts(read: Read, is_wrong: bool) -> list[Message]:
    found = _about_tags(read, is_wrong)
    if is_wrong:
        found += [*_about_symbols(read), *_about_guesses(read), *_about_otherwise(read)]
    return found


def _about_tags(read: Read, is_wrong: bool) -> list[Message]:
    scope, lines = read.construction
    reasons: dict[str, str | Wording]
    reasons = {name: _is_a_tag(name, scope) for name in _like_variables(read, is_wrong)}
    if is_wrong:
        reasons = {**_lone_tags(read), **reasons, **_indexed_tags(read)}
    found = []
    for line, typed in zip(lines, read.lines):
        for token in line.tokens:
            if token.name in reasons and token.name not in line.scope.variables:
                found.append(pointer("undeclared", reasons.pop(token.name), typed.place(token)))
    return found[:5]


def _tags(read: Read) -> set[str]:
    scope, lines = read.construction
    names = {term.name for line in lines for term in line.terms if term.kind == "tag"}
    return {name for name in names if name and not scope.is_symbol(name)}


def _like_variables(read: Read, is_wrong: bool) -> set[str]:
    """The `n` of `n not in F`, and a lone letter. In a right answer, only p, q and r count."""
    lines, tags = read.construction.lines, _tags(read)
    tests = [term for line in lines for term in line.terms if term.kind in ("in", "not in")]
    tested = {term.parts[0].name for term in tests} & tags
    letters = {name for name in tags if _LIKE_A_VARIABLE.fullmatch(name)}
    # `s'` and `q0'` are what textbooks call a new start.
    likely = {n for n in letters if is_wrong or n[0] in "pqr"} - {"s'", "q0'"}
    sets = [domain for line in lines for domain in line.scope.variables.values()]
    return (tested | likely) - {term.name for term in within(*sets)}  # x in {p, r}


def _is_a_tag(name: str, scope: Scope) -> Wording:
    text = f"{quote(name)} is not declared under " + FOR + ", so it is a tag: one fixed name."
    if name[0] == "s" or name == "q0":
        starts = listing([quote(start) for start in scope.starts], "or")
        return text + f" For a given start state, write {starts}."
    return text + " If it is to be a variable, declare it."


def _lone_tags(read: Read) -> dict[str, str]:
    """`accept: same` and a misspelt `befor` name a state that no other line knows."""
    counts = Counter(t.text for each in (*read.declarations, *read.lines) for t in each.tokens)
    text = "was read as a tag: one fixed name. It stands nowhere else in your construction."
    lone = [name for name in _tags(read) if counts[name] == 1 and not is_number(name)]
    return {name: f"{quote(name)} {text}" for name in lone}


def _indexed_tags(read: Read) -> dict[str, str]:
    """`f_a` and `2i` are one name each, whatever the values of a and i."""
    found = {}
    for name in _tags(read):
        pieces = re.split(r"[_-]|(?<=^\d)", name)
        if variable := next((p for p in pieces if p in read.construction.scope.variables), None):
            text = f"{quote(name)} is one fixed name, and does not change with {quote(variable)}. "
            found[name] = f'{text}For a state that does, write a tuple, as in "(tag, {variable})".'
    return found


def _about_symbols(read: Read) -> Iterator[Message]:
    """Over the alphabet {a, b}, an `a` may be the symbol or a variable."""
    scope, lines = read.construction
    for name in filter(scope.is_symbol, scope.variables):
        text = f"{quote(name)} is a variable here. For the symbol itself, write '{name}'."
        yield Message("hidden-symbol", text)
    labels = {line.left[1] for line in lines if line.role == MOVE}
    symbols = {label.name for label in labels if label and label.kind == "tag" and label.name}
    name = min(symbols, default="")
    if len(symbols) == 1 and name.isalpha() and name not in scope.variables:
        text = f"{quote(name)} was read as the symbol {name}. If it stands for any symbol, "
        yield worded("as-read", f'{text}declare "{name} in Σ" under ' + FOR + ".")


def _about_guesses(read: Read) -> Iterator[Message]:
    scope, lines = read.construction
    guessed = [
        f"{quote(name)} {_over(domain)}"
        for name, domain in scope.variables.items()
        if name in scope.guessed
        and any(
            line.scope.variables[name] is domain and Term("variable", name) in line.terms
            for line in lines
        )
    ]
    if guessed:
        text = "We took these for variables, though " + FOR
        yield worded("as-read", text + f" does not declare them: {listing(guessed)}.")


def _over(domain: Term) -> str:
    if domain == ANYTHING:
        return "for whatever the state has in its place"
    return "in " + " ∪ ".join(term.name for term in within(domain) if term.name)


def _about_otherwise(read: Read) -> Iterator[Message]:
    """Said only where moves above were not counted, since it could have meant those too."""
    construction = read.construction
    for index, line in enumerate(construction.lines):
        if line.role == MOVE and line.is_otherwise and not line.is_empty:
            above = sum(each.role == MOVE for each in construction.lines[:index])
            if len(construction.cases_before(index)) < above:
                text = (
                    '"otherwise" was read as: where no case above with the same left side applies.'
                )
                yield pointer("as-read", text, read.lines[index].place())

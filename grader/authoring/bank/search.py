"""Finds the bank's problems that have all of some words."""

import re
from collections.abc import Sequence
from functools import cache

from grader.authoring.bank.catalog import Listed, text_under, values
from grader.phrases import closest, plural, quote

_SINGULARS = {"automata": "automaton", "halves": "half"}
_SYNONYMS = {
    **dict.fromkeys(["epsilon", "varepsilon", "eps", "lambda", "λ"], "ε"),
    **dict.fromkeys(["move", "moves"], "transition"),
}
_PLURAL_ENDINGS = (("s", ""), ("es", ""), ("ies", "y"))


def search(bank: Sequence[Listed], query: Sequence[str]) -> list[Listed]:
    """The best come first: an id or folder typed in full, and then words found in early fields."""
    typed = {each.casefold() for each in query}
    vocabulary = _vocabulary(bank)
    wanted = [_matching(term, vocabulary) for term in _terms(query)]
    ranks = {}
    for problem in bank:
        fields = _fields(problem)
        places = [[i for i, field in enumerate(fields) if field & words] for words in wanted]
        if all(places):
            names = (problem.id, problem.full_name, problem.topic.name)
            is_named = any(name.casefold() in typed for name in names)
            ranks[problem] = (not is_named, sum(map(min, places)))
    return sorted(ranks, key=ranks.__getitem__)


def why_nothing(bank: Sequence[Listed], query: Sequence[str]) -> list[str]:
    """For a search that found nothing: what each word finds by itself."""
    vocabulary = sorted(_vocabulary(bank))
    lines = []
    for term in _terms(query):
        if found := search(bank, [term]):
            lines.append(f"{quote(term)} alone finds {plural(len(found), 'problem')}.")
            continue
        meant = closest(term, (word for word in vocabulary if word[0] == term[0]), 0.75)
        advice = f" Did you mean {quote(meant)}?" if meant else ""
        lines.append(f"No problem has {quote(term)}.{advice}")
    return lines


def _terms(query: Sequence[str]) -> list[str]:
    """`ends-ab` is two words. A piece with no letter or digit stays, and so matches nothing."""
    pieces = " ".join(query).split()
    return list(dict.fromkeys(term for piece in pieces for term in _words(piece) or [piece]))


def _words(text: str) -> list[str]:
    """Without the backslashes of LaTeX, and without the 's of "DFA's"."""
    return re.findall(r"[^\W_]+", re.sub(r"['’]s\b", " ", text.casefold()))


@cache
def _fields(problem: Listed) -> tuple[frozenset[str], ...]:
    """The words that are searched, from the most telling to the least."""
    topic, nodes = problem.topic, (problem.item, problem.node)
    prose = [text_under(node, key) for node in nodes for key in ("title", "prompt")]
    if options := values(problem.node).get("options"):
        prose += [text_under(options, key) for key in values(options)]
    texts = (
        f"{problem.id} {problem.type} {problem.difficulty} {problem.summary}",
        f"{topic.name} {topic.title} {topic.keywords}",
        " ".join(prose),
    )
    return tuple(frozenset(_words(text)) for text in texts)


def _vocabulary(bank: Sequence[Listed]) -> set[str]:
    return {word for each in bank for field in _fields(each) for word in field}


def _matching(term: str, vocabulary: set[str]) -> set[str]:
    """Whole words if there are any, so "star" finds no "starts"; else "minim" finds "minimal"."""
    whole = {word for word in vocabulary if _forms(word) & _forms(term)}
    return whole or {word for word in vocabulary if word.startswith(term)}


@cache
def _forms(word: str) -> frozenset[str]:
    """The word, its synonym, and whatever it might be the plural of. A wrong guess is harmless."""
    guesses = (
        word.removesuffix(ending) + singular
        for ending, singular in _PLURAL_ENDINGS
        if word.endswith(ending)
    )
    known = (_SINGULARS.get(word, word), _SYNONYMS.get(word, word))
    # "as" and "bs" are not taken for plurals, or they would find nearly everything.
    return frozenset({word, *known, *(guess for guess in guesses if len(guess) > 2)})

"""Predicates about words, which can be said of one word or many, and be denied."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.phrases import listing, quote

_IRREGULAR = {"be": ("is", "are"), "have": ("has", "have"), "match": ("matches", "match")}
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth")


class Predicate(NamedTuple):
    """What follows "a word that" and "the words that", and their denials."""

    one: str
    many: str
    not_one: str
    not_many: str
    is_compound: bool = False

    def denied(self) -> "Predicate":
        return Predicate(self.not_one, self.not_many, self.one, self.many, self.is_compound)

    def framed(self, frame: str) -> "Predicate":
        """Each of the four put into `frame`, in place of its {}."""
        one, many, not_one, not_many = (frame.format(text) for text in self[:4])
        return Predicate(one, many, not_one, not_many)

    def enclosed(self) -> "Predicate":
        return self.framed("({})") if self.is_compound else self


def predicate(verb: str, rest: str, rest_of_many: str = "") -> Predicate:
    one, many = _IRREGULAR.get(verb, (f"{verb}s", verb))
    not_one, not_many = f"does not {verb}", f"do not {verb}"
    if verb == "be":
        not_one, not_many = "is not", "are not"
    more = rest_of_many or rest
    return Predicate(f"{one} {rest}", f"{many} {more}", f"{not_one} {rest}", f"{not_many} {more}")


def either_way(yes: Predicate, no: Predicate) -> Predicate:
    """For a condition whose denial is better said in other words."""
    return Predicate(yes.one, yes.many, no.one, no.many)


def joined(parts: Sequence[Predicate], are_all_needed: bool) -> Predicate:
    if len(parts) == 1:
        return parts[0]
    sign, dual = ("and", "or") if are_all_needed else ("or", "and")
    ones, manys, not_ones, not_manys = zip(*(part.enclosed()[:4] for part in parts))

    def chain(texts: Sequence[str], last: str) -> str:
        # A comma shows that "do not" stops before the next part.
        needs_comma = len(texts) > 2 or " not " in texts[0]
        return f"{', '.join(texts[:-1])}{',' if needs_comma else ''} {last} {texts[-1]}"

    return Predicate(
        chain(ones, sign), chain(manys, sign), chain(not_ones, dual), chain(not_manys, dual), True
    )


def ordinal(number: int) -> str:
    if number <= len(_ORDINALS):
        return _ORDINALS[number - 1]
    is_teen = 10 < number % 100 < 14
    return f"{number}{'th' if is_teen else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"


def word_list(words: Sequence[str], last: str) -> str:
    return listing(
        [quote(word) if word else "the empty string" for word in words], last, len(words)
    )

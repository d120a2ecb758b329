"""Matches the ids and file names that students type to an assignment's problems."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from grader.answers.documents.keys import fold
from grader.phrases import did_you_mean, listing, quote

_EXTENSION = re.compile(r"\.(?:[A-Za-z][A-Za-z0-9]{0,5})$")
# What browsers, file managers and Canvas add to the name of a second copy.
CANVAS_SUFFIX = r"-(?:\d+|[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})"
_COPY = re.compile(rf"(?i)(?: ?\(\d+\)|(?: -)? copy(?: \d+)?| \d+|{CANVAS_SUFFIX})$")


@lru_cache(maxsize=1024)
def _folded(name: str) -> str:
    """Separators are free, except between digits: q1-1 is a copy of q1, and not q11.

    So are the brackets of 2(a) and 2a).
    """
    name = re.sub(r"(?i)\(?([a-z]+)\)", r"\1", name)
    return fold(re.sub(r"(?<=\d)[\s_.-]+(?=\d)", "/", name))


def unprefixed(name: str) -> str:
    return re.sub(r"(?i)^(?:problem|question|exercise|task|ex|[pq])[\s_.#-]*(?=\d)", "", name)


def _words(text: str) -> str:
    return "".join(f" {word} " for word in re.findall(r"[^\W_]+", text.casefold()))


class Ids:
    def __init__(self, ids: Iterable[str], by_hand: Iterable[str] = ()) -> None:
        self.ids, self.by_hand = list(ids), frozenset(by_hand)
        self._exact = {name.casefold(): name for name in self.ids}
        folded = [_folded(name) for name in self.ids]
        self._folded = {key: name for key, name in zip(folded, self.ids) if folded.count(key) == 1}

    def match(self, name: str) -> str | None:
        """The id that `name` is, in any letter case and with any separators."""
        name = unicodedata.normalize("NFC", name[:300])
        return self._exact.get(name.casefold()) or self._folded.get(_folded(name))

    def numbered(self, name: str) -> str | None:
        """The id 4 for `Problem 4` or `Q4`. It is a last resort, since q4 may be a state."""
        return self.match(unprefixed(name))

    def is_id(self, name: str) -> bool:
        return self.match(name) is not None

    def of_file(self, path: str) -> str | None:
        """The problem that a file is named after: `Q1.YAML.txt`, `q1 (2).jff`."""
        name = path.rpartition("/")[2][-300:]
        while not (found := self.match(name)):
            shorter = _EXTENSION.sub("", name)
            shorter = _COPY.sub("", name) if shorter == name else shorter
            if shorter == name:
                return None
            name = shorter
        return found

    def within_file(self, path: str) -> str | None:
        """The one problem that a file's name mentions (`hw3_q1.jff`), or else its folder's."""
        *folders, name = path.split("/")
        words = _words(stem(name))
        mentioned = [each for each in self.ids if _words(each) and _words(each) in words]
        longest = [
            a for a in mentioned if not any(a != b and _words(a) in _words(b) for b in mentioned)
        ]
        if len(longest) == 1 and not longest[0].isdecimal():
            return longest[0]
        return self.match(folders[-1]) if folders and not mentioned else None

    def advice(self, name: str) -> str:
        known = listing([quote(each) for each in self.ids], most=12)
        return did_you_mean(name, self.ids, 0.5) or f"; the problems are {known}"


def stem(path: str) -> str:
    name = path.rpartition("/")[2]
    return _EXTENSION.sub("", _EXTENSION.sub("", name))

"""Answers that a student nested under their group's id, as `a:` and `b:` under `2:`."""

from collections.abc import Iterator

from grader.answers.documents.keys import fold
from grader.answers.documents.yaml.nodes import Node, is_blank, is_map, key_text
from grader.answers.formats.readers import Labelled
from grader.errors import GraderError
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission.naming import Ids, unprefixed
from grader.phrases import listing, quote


class Groups:
    def __init__(self, assignment: Assignment, ids: Ids) -> None:
        self.ids = ids
        self.parts = {
            fold(group.id): [part.id for part in parts]
            for group, parts in assignment.sections
            if group
        }

    def has(self, name: str) -> bool:
        return fold(name) in self.parts and not self.ids.is_id(name)

    def parts_of(self, name: str) -> list[str]:
        return self.parts.get(fold(name), [])

    def is_id(self, name: str) -> bool:
        """Of a problem or of a group."""
        return self.ids.is_id(name) or self.has(name)

    def advice(self, name: str) -> str:
        if not self.has(name):
            return self.ids.advice(name)
        parts = listing([quote(each) for each in self.parts_of(name)], most=12)
        return f"; answer each of its parts, {parts}, under its own id"

    def opened(self, slots: list[Labelled]) -> Iterator[Labelled]:
        """The slots, with each group's replaced by those of its parts."""
        for slot in slots:
            if not self.is_id(slot.name) and self.is_id(unprefixed(slot.name)):
                slot = slot._replace(name=unprefixed(slot.name))
            name, place, value = slot
            if not self.has(name):
                yield slot
            elif isinstance(value, GraderError):
                answered = {self.ids.match(each.name) for each in slots}
                parts = [part for part in self.parts_of(name) if part not in answered]
                yield from (Labelled(part, place, value) for part in parts or [""])
            elif is_map(value):
                for key, inner in value.pairs():
                    yield Labelled(self._part(name, key_text(key)), key.place, inner)
            elif not (isinstance(value, Node) and is_blank(value)):
                yield slot

    def _part(self, group: str, key: str) -> str:
        """`a` under `2` is "2a", "2.a" or "2-a". A key that is no part keeps its group's name."""
        found = (self.ids.match(each) for each in (f"{group} {key}", key))
        return next((each for each in found if each), group)

"""What the bank holds. Its files are only parsed, since loading them would build every language."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from grader.answers.documents.source import read_source
from grader.answers.documents.yaml import tree as yaml_tree
from grader.answers.documents.yaml.nodes import Node, Table, key_text, members
from grader.errors import GraderError, Message, Place, fault
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import UNICODE
from grader.phrases import did_you_mean, listing, quote


@dataclass(frozen=True, eq=False)
class Topic:
    """One folder of the bank."""

    folder: Path
    root: Node  # its assignment.yaml
    keywords: str

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def title(self) -> str:
        return text_under(self.root, "title")


@dataclass(frozen=True, eq=False)
class Listed:
    """A problem, or one part of a group."""

    topic: Topic
    node: Node
    item: Node  # what stands under `problems:`: the problem itself, or its group
    id: str
    type: str
    difficulty: str
    summary: str

    @property
    def full_name(self) -> str:
        return f"{self.topic.name}/{self.id}"


def values(node: Node) -> dict[str, Node]:
    return {key_text(key): value for key, value in node.pairs()} if isinstance(node, Table) else {}


def text_under(node: Node, key: str) -> str:
    value = values(node).get(key)
    return key_text(value) if value else ""


def list_under(node: Node, key: str) -> list[Node]:
    value = values(node).get(key)
    return (members(value) or []) if value else []


def bank_folder() -> Path:
    """The bank lies inside the installed package, and beside it in a checkout."""
    package = Path(__file__).parents[2]
    for folder in (package / "assignments", package.parent / "assignments"):
        if (folder / "index.yaml").is_file():
            return folder
    raise fault("bank", "this copy of the grader lacks the problem bank; install it again with pip")


@cache
def read_bank() -> tuple[Listed, ...]:
    """The topics in the index's order, and the problems of each in its file's order."""
    folder = bank_folder()
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    index = yaml.load((folder / "index.yaml").read_bytes(), loader)
    return tuple(each for name, facts in index.items() for each in _problems(folder / name, facts))


def _problems(folder: Path, facts: dict[str, Any]) -> Iterator[Listed]:
    source = read_source(folder / "assignment.yaml", DEFAULT_LIMITS, UNICODE)
    topic = Topic(folder, yaml_tree.parse(source, DEFAULT_LIMITS), facts.get("keywords", ""))
    for item in list_under(topic.root, "problems"):
        for node in list_under(item, "parts") or [item]:
            name = text_under(node, "id")
            if name not in facts["problems"]:
                text = f"{quote(name)} needs a line under {quote(topic.name)}"
                raise fault("bank", text, Place(str(folder.with_name("index.yaml"))))
            kind = text_under(node, "type") or text_under(item, "type")
            yield Listed(topic, node, item, name, kind, *facts["problems"][name])


def by_topic(problems: Sequence[Listed]) -> dict[Topic, list[Listed]]:
    topics: dict[Topic, list[Listed]] = {}
    for each in problems:
        topics.setdefault(each.topic, []).append(each)
    return topics


def named(bank: Sequence[Listed], names: Sequence[str]) -> list[Listed]:
    """The problems meant by each ID, FOLDER/ID or FOLDER. A group's id means all its parts."""
    known: dict[str, list[Listed]] = {}
    for each in bank:
        ids = {each.id, text_under(each.item, "id")}
        for name in (*sorted(ids), each.topic.name):
            known.setdefault(name.casefold(), []).append(each)
        for name in sorted(ids):
            known.setdefault(f"{each.topic.name}/{name}".casefold(), []).append(each)
    chosen, faults = [], []
    for name in names:
        found = known.get(name.casefold().rstrip("/"), [])
        topics = by_topic(found)
        chosen += found
        if not found:
            advice = did_you_mean(name, known, 0.7) or '; to search, leave out "--show"'
            faults.append(f"the bank has no problem {quote(name)}{advice}")
        elif len(topics) > 1:
            choices = listing([f"{topic.name}/{name.rstrip('/')}" for topic in topics], "or")
            faults.append(f"{quote(name)} is in several folders; ask for {choices}")
    if faults:
        raise GraderError(*(Message("bank", text) for text in faults))
    return list(dict.fromkeys(chosen))

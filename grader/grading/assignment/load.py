"""Reads an assignment file."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from grader.answers.answer import Reading
from grader.answers.documents.source import Source, decode, read_bytes, read_source
from grader.answers.documents.yaml import tree as yaml_tree
from grader.answers.documents.yaml.nodes import Node, Table, Text, key_text
from grader.answers.formats.yaml.sheet import check_format
from grader.answers.formats.yaml.symbols import read_alphabet
from grader.errors import GraderError, Level, Message, fault
from grader.grading.assignment.assignment import Assignment, LatePenalty, Sample, SubmissionLimit
from grader.grading.assignment.long_text import read_prose
from grader.grading.assignment.parts import Listed, doubtful_points, read_parts, takes
from grader.grading.assignment.schema import Typed
from grader.limits import DEFAULT_LIMITS, Limits
from grader.notation.charset import NOTHING, UNICODE, CharSet
from grader.phrases import listing, quote
from grader.problems.problem import Problem, Shares
from grader.problems.results.group import Group
from grader.problems.results.prose import Prose
from grader.problems.types import TYPES
from grader.problems.written import KeyPath, Opener, Written
from grader.theory.regex.dialects import SYNTAXES

T = TypeVar("T")
# An instructor's own file is trusted to be large: it is read before its limits are known.
_OWN_LIMITS = DEFAULT_LIMITS._replace(file_bytes=64_000_000, values=4_000_000)
_NO_PARTIAL_CREDIT = Shares(*[0.0] * len(Shares._fields))


def load_assignment(path: Path) -> Assignment:
    """Read and check an assignment. One that contradicts its own examples must not grade anyone."""
    assignment = read_assignment(path)
    if faults := [each for problem in assignment.problems for each in problem.contradictions()]:
        raise GraderError(*faults)
    return assignment


def read_assignment(
    path: Path,
    locate: Callable[[str], Path] | None = None,
    validate: bool = True,
    as_text: Mapping[str, str] | None = None,
) -> Assignment:
    """`locate` finds the files that it names. Only a file checked before may skip `validate`.

    `as_text` gives the plain form of prose that was set beforehand, by its Markdown.
    """
    root = yaml_tree.parse(read_source(path, _OWN_LIMITS, UNICODE), _OWN_LIMITS)
    keys = {key_text(key): value for key, value in root.pairs()} if isinstance(root, Table) else {}
    if "format" in keys:
        check_format(keys["format"])
    if "answers" in keys and "problems" not in keys:
        raise root.fault("assignment", "this is a submission; the assignment comes first")
    typed = Typed(root)
    if validate:
        typed.validate()
    return _Loader(
        typed, locate or path.parent.joinpath, path.parent.absolute(), as_text or {}
    ).assignment(path.stem)


def _title(data: dict[str, Any]) -> str:
    return " ".join(data.get("title", "").split())


class _Loader:
    def __init__(
        self, typed: Typed, locate: Callable[[str], Path], folder: Path, as_text: Mapping[str, str]
    ) -> None:
        self.folder, self.as_text = folder, as_text
        self.typed, self.locate = typed, locate
        self.top: dict[str, Any] = typed.data
        self.format: int = self.top.get("format", 1)
        self.limits = Limits(**self.top.get("limits", {}))
        self.files: dict[str, bytes] = {}
        self.faults: list[Message] = []
        self.warnings: list[Message] = []

    def _attempt(self, read: Callable[..., T], *arguments: Any) -> T | None:
        """Go on after a fault, so that one run reports them all."""
        try:
            return read(*arguments)
        except GraderError as error:
            self.faults += error.messages
            return None

    def assignment(self, default_title: str) -> Assignment:
        top, nodes = self.top, self.typed.values
        problems = [each for at in range(len(top["problems"])) for each in self._problems(at)]
        self._check_ids()
        if self.faults:
            raise GraderError(*dict.fromkeys(self.faults))
        limit, late = top.get("submission_limit"), top.get("late_penalty")
        return Assignment(
            title=top.get("title", default_title),
            problems=tuple(problem for problem in problems if problem),
            limits=self.limits,
            format=self.format,
            visibility=top.get("visibility", "visible"),
            submission_limit=SubmissionLimit(**limit) if limit else None,
            late_penalty=LatePenalty(**late) if late else None,
            samples=tuple(
                Sample(sample["file"], sample["score"], nodes["samples", index].place)
                for index, sample in enumerate(top.get("samples", []))
            ),
            unchecked=tuple(top.get("unchecked", [])),
            files=self.files,
            description=self._prose(top, (), "description"),
            warnings=tuple(self.warnings),
        )

    def _prose(self, data: dict[str, Any], path: KeyPath, key: str) -> Prose:
        value, path = data.get(key, ""), (*path, key)
        if isinstance(value, dict):
            value, path = value.get("text", ""), (*path, "text")
        node = self.typed.values.get(path)
        return read_prose(node, value, self.format > 1, self.folder, self.as_text)

    def _other_prose(self, node: Node | None) -> Prose:
        text = node.text if isinstance(node, Text) else ""
        return read_prose(node, text, self.format > 1, self.folder, self.as_text)

    def _check_ids(self) -> None:
        """A group's id counts too, since students may put its parts' answers under it."""
        lines: dict[str, int] = {}
        for path, node in self.typed.values.items():
            if path[0:1] == ("problems",) and path[-1] == "id" and len(path) in (3, 5):
                name = key_text(node).casefold()
                if name in lines:
                    text = f"this id is used twice, on lines {lines[name]} and {node.line}"
                    self.faults.append(Message("repeated-key", text, node.place))
                lines.setdefault(name, node.line)

    def _problems(self, index: int) -> list[Problem | None]:
        """One problem, or the parts of a group."""
        path: KeyPath = ("problems", index)
        own: dict[str, Any] = self.top["problems"][index]
        if "parts" not in own:
            return [self._attempt(self._problem, Listed(path, own), None)]
        prompt, solution = (self._prose(own, path, key) for key in ("prompt", "solution"))
        group = Group(own["id"], _title(own), prompt, solution)
        parts = read_parts(self.typed, index, self.faults)
        self.warnings += doubtful_points(self.typed, index, parts)
        return [self._attempt(self._problem, part, group) for part in parts]

    def _problem(self, listed: Listed, group: Group | None) -> Problem | None:
        path, own, inherited = listed
        data = self.top | own
        known = len(self.faults)
        self._check_keys(own, path)
        shares = Shares(**(self.top.get("shares", {}) | own.get("shares", {})))
        kind, dialect = TYPES[own["type"]], SYNTAXES[data.get("regex_syntax", "unix")]
        has_alphabet = kind.needs_alphabet or "given" in own or "alphabet" in data
        alphabet = self._alphabet(path) if has_alphabet else NOTHING
        reading = Reading(alphabet, dialect, self.limits, tape=own.get("tape", ""))
        opener = self._opener(alphabet)
        nodes = self.typed.values
        fields = kind.read_keys(
            Written(own, self.top, path, nodes, reading, opener, self.faults, self._other_prose)
        )
        if len(self.faults) > known:
            return None
        prompt = self._prose(own, path, "prompt")
        problem = kind.for_fields(fields)(
            id=own["id"],
            type=own["type"],
            prompt=prompt.text,
            format=self.format,
            title=_title(own),
            group=group,
            inherited=inherited,
            own_prompt=prompt,
            own_solution=self._prose(own, path, "solution"),
            own_answer=self.typed.values.get((*path, "solution", "answer")),
            points=own.get("points", 1),
            alphabet=alphabet,
            dialect=dialect,
            states_syntax="regex_syntax" in data,
            limits=self.limits,
            shares=_NO_PARTIAL_CREDIT if data.get("credit") == "all_or_nothing" else shares,
            feedback=Level[data.get("feedback", "hint").upper()],
            visibility=data.get("visibility", "visible"),
            place=self.typed.values[path].place,
            key_places={key: self.typed.keys[(*path, key)].place for key in own},
            **fields,
        )
        problem.validate()
        return problem

    def _check_keys(self, own: dict[str, Any], path: KeyPath) -> None:
        for key in own:
            if takes(own["type"], key):
                continue  # asking the other types would import them all
            users = [name for name, kind in TYPES.items() if key in kind.keys]
            if users and own["type"] not in users:
                text = f"{quote(key)} is for problems of type {listing(users, 'or', len(users))}"
                text += f", not {own['type']}"
                self.faults.append(Message("assignment", text, self.typed.keys[(*path, key)].place))

    def _alphabet(self, path: KeyPath) -> CharSet:
        nodes = self.typed.values
        node = nodes.get((*path, "alphabet")) or nodes.get(("alphabet",))
        if node is None:
            text = 'there is no "alphabet", for this problem or for the whole assignment'
            raise fault("assignment", text, nodes[path].place)
        if alphabet := read_alphabet(node):
            return alphabet
        raise node.fault("assignment", "the alphabet is empty")

    def _opener(self, alphabet: CharSet) -> Opener:
        def open_file(name: str) -> Source:
            path = self.locate(name)
            self.files[name] = read_bytes(path, str(path), self.limits.file_bytes)
            return decode(str(path), self.files[name], alphabet)

        return open_file

"""A construction from YAML: its keys, their statements, the names they use, and then its lines."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from grader.answers.documents.keys import REMARKS, fold, meaning
from grader.answers.documents.yaml.nodes import Node, Table, fields, key_text, place_within
from grader.errors import GraderError, Message, Place, TooLargeError, fault, located, too_large
from grader.notation.charset import CharSet
from grader.notation.faults import NotationError
from grader.phrases import did_you_mean, listing, quote
from grader.problems.forms import left_blank
from grader.problems.types.closure.advice import about_prose, is_prose, with_example
from grader.problems.types.closure.form import LABELS, named
from grader.problems.types.closure.texts import texts
from grader.theory.closure import guesses
from grader.theory.closure.definitions import Definitions
from grader.theory.closure.guesses import Statement
from grader.theory.closure.lines import Construction, check_otherwise, read_line
from grader.theory.closure.scanner import tokenize
from grader.theory.closure.shapes import ACCEPT, MOVE, START, shape_of
from grader.theory.closure.statements import continued, name_in_front, statements
from grader.theory.closure.terms import Scope
from grader.theory.closure.tokens import TWO_DFAS, Token, names_in, split, whole
from grader.theory.closure.variables import declare

KEYS = ("for", START, ACCEPT, MOVE)
_STATES = "states"
_OTHER_NAMES = {"variables": "for", "vars": "for", "let": "for", "accepts": ACCEPT, "a": ACCEPT}
_MOST_LINES = 200
_MOST_TOKENS = 5_000


class Typed(NamedTuple):
    """One line, as a stretch of a value's text."""

    key: str
    node: Node
    text: str
    tokens: list[Token]

    def place(self, token: Token | None = None) -> Place:
        token = token or whole(self.tokens)
        return place_within(self.node, self.text, token.start, token.end)


class Read(NamedTuple):
    construction: Construction
    declarations: list[Typed]
    lines: list[Typed]  # one for each of the construction's
    notes: list[Message]

    @property
    def key(self) -> object:
        """Equal for answers that differ only in layout."""
        lines = [("for", each.tokens) for each in self.declarations]
        lines += [(line.role, line.tokens) for line in self.construction.lines]
        return tuple((role, *((t.text, t.is_quoted) for t in tokens)) for role, tokens in lines)


def read_construction(node: Node, alphabet: CharSet | None, dfas: int | None = None) -> Read:
    """Without `dfas`, the names that are used tell whether there are two."""
    reader = _Reader(alphabet, dfas)
    values, unneeded = _values(node)
    reader.cut(values)
    reader.expand(unneeded)
    read = reader.read(reader.settle_names())
    if not any(each.key == START for each in read.lines):
        raise fault("wrong-shape", named(START) + " names no state", values[START].place)
    return read


class _Reader:
    """Each step goes through all the lines, and then reports what it could not read."""

    def __init__(self, alphabet: CharSet | None, dfas: int | None) -> None:
        self.alphabet, self.dfas = alphabet, dfas
        self.typed: list[Typed] = []
        self.notes: list[Message] = []
        self.faults: list[Message] = []

    def cut(self, values: dict[str, Node]) -> None:
        """Makes a `Typed` of each statement."""
        count = 0
        for key in (key for key in KEYS if key in values):
            before = len(self.typed)
            for earlier, stretch in enumerate(texts(key, values[key])):
                line = self._tokenized(key, *stretch)
                count += len(line.tokens)
                for tokens in _statements_of(line):
                    self._add(line._replace(tokens=tokens))
                _check_size(count, max(len(self.typed) - before, earlier), values[key])
        self._refuse()

    def _tokenized(self, key: str, node: Node, text: str, start: int, end: int) -> Typed:
        line = Typed(key, node, text, [Token("", start, end)])
        with self._kept(line, start):
            tokens = tokenize(text[start:end], self.alphabet)
            tokens = [t._replace(start=t.start + start, end=t.end + start) for t in tokens]
            return line._replace(tokens=tokens)
        return line._replace(tokens=[])

    def _add(self, line: Typed) -> None:
        above = self.typed[-1].tokens if self.typed and self.typed[-1].key == MOVE else []
        if above and (tokens := continued(line.tokens, above)):
            line = line._replace(tokens=tokens)
            if not shape_of(MOVE, above).states:  # it was just "δ'(q, a) =", before its cases
                self.typed.pop()
        self.typed.append(line)

    def expand(self, unneeded: list[tuple[Node, Node]]) -> None:
        """Drops each name in front of a value, and puts that value where the name is used."""
        parts = [(line, *_name_and_value(line)) for line in self.typed]
        used = {name for _, _, value in parts for name in names_in(value)}
        names_two = not used.isdisjoint(TWO_DFAS) or len(guesses.machines_in(used)) == 2
        self.dfas = self.dfas or (2 if names_two else 1)
        definitions = Definitions(Scope(self.alphabet, self.dfas, {}), used)
        for key, node in unneeded:
            self._define_states(key, node, definitions)
        for _, name, value in parts:
            definitions.add(name, value)
        self.typed = []
        count = 0
        for line, name, value in parts:
            if value and not (name and line.key == "for"):
                with self._kept(line):
                    self.typed.append(line._replace(tokens=definitions.expanded(value, name)))
                    count += len(self.typed[-1].tokens)
                    _check_size(count, 0, line.node)
        self._refuse()

    def _define_states(self, key: Node, states: Node, definitions: Definitions) -> None:
        """The states are read only if a line speaks of them, as `accept: Q' - F` does."""
        wanted = definitions.names_for_states
        if not wanted or _key(key_text(key)) != _STATES:
            reason = f"{quote(key_text(key))} is not needed and was not read: the lines say it all."
            self.notes.append(Message("ignored-key", reason, key.place))
            return
        for stretch in list(texts(_STATES, states))[:2]:
            name, value = name_in_front(self._tokenized(_STATES, *stretch).tokens)
            definitions.add(name or wanted[0], value)

    def settle_names(self) -> Scope:
        """Returns the variables, with every other name in the spelling that lines are read in."""
        scope = Scope(self.alphabet, self.dfas or 1, {})
        declared = {name for line in self.typed if line.key == "for" for name in _declared(line)}
        names = guesses.other_names(self._statements(), scope, declared)
        self._respell([guesses.renamed(line.tokens, names) for line in self.typed])
        self.notes += _as_read(names)
        for line in self.typed:
            if line.key == "for":
                with self._kept(line):
                    scope = declare(line.tokens, scope)
        self._refuse()
        self._respell(guesses.with_differences(self._statements(), scope))
        lines = [each for each in self._statements() if each.role != "for"]
        return guesses.with_guessed_variables(lines, scope)

    def read(self, scope: Scope) -> Read:
        places = [line for line in self.typed if line.key != "for"]
        lines = []
        for line in places:
            with self._kept(line):
                lines.append(read_line(line.key, line.tokens, scope))
        self._refuse()
        construction = Construction(scope, tuple(lines))
        for index, line in enumerate(places):
            if lines[index].is_otherwise:
                with self._kept(line):
                    check_otherwise(construction, index)
        self._refuse()
        declarations = [line for line in self.typed if line.key == "for"]
        return Read(construction, declarations, places, self.notes)

    def _statements(self) -> list[Statement]:
        return [Statement(line.key, line.tokens) for line in self.typed]

    def _respell(self, lines: list[list[Token]]) -> None:
        self.typed = [line._replace(tokens=tokens) for line, tokens in zip(self.typed, lines)]

    @contextmanager
    def _kept(self, line: Typed, offset: int = 0) -> Iterator[None]:
        """Keeps the fault of a line, so that the next can be read."""
        try:
            yield
        except NotationError as error:
            span = whole(line.tokens)
            if not is_prose(line.text[span.start : span.end]):
                place = line.place(Token("", error.start + offset, error.end + offset))
                messages = located(error, place).messages
                self.faults += [with_example(each, line.key, self.dfas) for each in messages]
            elif not any(each.code == "prose" for each in self.faults):
                self.faults.append(about_prose(line.key, self.dfas, line.place()))
        except TooLargeError as error:
            raise located(error, line.node.place) from None

    def _refuse(self) -> None:
        if self.faults:
            raise GraderError(*self.faults[:10])


def _statements_of(line: Typed) -> list[list[Token]]:
    """A line under "for" stays whole, unless it also names a set: `Q' = Q ∪ {n}; q in Q'`."""
    if line.key != "for":
        return list(statements(line.key, line.tokens))
    parts = split(line.tokens, ";")
    return list(filter(None, parts if any(map(_names_a_set, parts)) else [line.tokens]))


def _names_a_set(tokens: list[Token]) -> bool:
    """Unlike `x = {0, 1}`, where "in" was meant."""
    return name_in_front(tokens)[0].startswith(("Q", "Σ"))


def _name_and_value(line: Typed) -> tuple[str, list[Token]]:
    may_be_named = line.key in (START, ACCEPT) or (line.key == "for" and _names_a_set(line.tokens))
    return name_in_front(line.tokens) if may_be_named else ("", line.tokens)


def _declared(line: Typed) -> set[str]:
    return {part[0].name for part in split(line.tokens, ",", ";", "and", "for", "∀") if part}


def _check_size(tokens: int, lines: int, node: Node) -> None:
    if tokens > _MOST_TOKENS or lines > _MOST_LINES:
        reason = f"this has over {_MOST_LINES} lines or {_MOST_TOKENS:,} names and signs"
        raise too_large(reason, place=node.place)


def _as_read(names: dict[str, Token]) -> list[Message]:
    if not names:
        return []
    if names == {"q0": Token("s")}:
        return [Message("as-read", '"q0" was read as "s", the start of the given DFA.')]
    pairs = [
        f"{quote(name)} as {'a new state' if token.is_quoted else f'the given {token.text}'}"
        for name, token in names.items()
    ]
    return [Message("as-read", f"We read {listing(pairs, most=10)}.")]


def _values(node: Node) -> tuple[dict[str, Node], list[tuple[Node, Node]]]:
    """The value of each of `KEYS`, and the keys and values that list states or symbols."""
    unneeded = []
    if not isinstance(node, Table):
        reason = 'a construction is needed here, with "for", "start", "accept" and "transitions"'
        raise node.fault("wrong-shape", reason)
    faults: list[Message] = []
    values, others = fields(node, lambda key: name if (name := _key(key)) in KEYS else None, faults)
    for key, value in others:
        text = key_text(key)
        if _key(text) in (_STATES, "alphabet"):
            unneeded.append((key, value))
        elif fold(text) not in REMARKS:
            reason = f"a construction has no key {quote(text)}{did_you_mean(text, KEYS)}"
            faults.append(Message("unknown-key", reason, key.place))
    for role in KEYS[1:] if not faults else ():
        if role not in values:
            lacks = Message("missing-key", f"this lacks {quote(role)}", node.place)
            faults.append(left_blank(lacks, role, LABELS[role]))
    if faults:
        raise GraderError(*faults[:10])
    return values, unneeded


def _key(text: str) -> str:
    """Keys may be the textbook's names: `s'`, `F'` and `δ'`."""
    bare = text.rstrip("'′’")
    return _OTHER_NAMES.get(fold(bare)) or meaning(bare) or ""

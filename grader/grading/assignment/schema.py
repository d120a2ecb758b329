"""Checks an assignment against its JSON Schema, and says where in the file each fault is."""

import json
import math
import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from grader.answers.documents.keys import fold
from grader.answers.documents.yaml.nodes import (
    Items,
    Node,
    Table,
    Text,
    comment_after,
    is_blank,
    key_text,
    repeated,
)
from grader.errors import Message, in_file_order
from grader.phrases import did_you_mean, listing, quote
from grader.problems.written import KeyPath

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_KINDS = {
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "array": "a list",
    "object": "a map of keys to values",
}
_SIDES = {"minimum": "at least", "maximum": "at most", "exclusiveMinimum": "more than"}
# These parts have tolerant readers of their own, which give better messages than a schema can.
_READ_ELSEWHERE = {
    "language": "",
    "given": "",
    "word": "",
    "answer": "",
    "alphabet": "ab",
    "words": "",
    "options": "",
    "right": "",
}
_PROSE = (("prompt",), ("title",), ("message",), ("description",), ("solution",), ("text",))


def schema_path(name: str) -> Path:
    """Schemas lie inside the installed package, and beside it in a checkout."""
    package = Path(__file__).parents[2]
    folder = package / "schemas" if (package / "schemas").is_dir() else package.parent / "schemas"
    return folder / f"{name}.schema.json"


@cache
def load_schema(name: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads(schema_path(name).read_text(encoding="utf-8"))
    return schema


class Typed:
    """An assignment as plain data, with numbers and truth values where the schema wants them."""

    def __init__(self, root: Node) -> None:
        self.schema = load_schema("assignment")
        self.values: dict[KeyPath, Node] = {}
        self.keys: dict[KeyPath, Node] = {}
        self.faults: list[Message] = []
        self.data: Any = self._convert(root, self.schema, ())

    def _convert(self, node: Node, schema: dict[str, Any], path: KeyPath) -> Any:
        """Recursion follows the schema, which is shallow, and not the input."""
        self.values[path] = node
        if name := schema.get("allOf", [schema])[0].get("$ref", "").rpartition("/")[2]:
            if name in _READ_ELSEWHERE:
                return _READ_ELSEWHERE[name]
            schema = self.schema["definitions"][name]
        if isinstance(node, Text):
            if path[-1:] in _PROSE and re.match(r" *#\S", rest := comment_after(node)):
                return node.text + rest  # "#a" counts a's; it is no comment
            if "enum" in schema:
                same = (each for each in schema["enum"] if fold(each) == fold(node.text))
                return next(same, node.text)
            return _scalar(node, schema.get("type"))
        if isinstance(node, Items):
            items = enumerate(node.items if "items" in schema else ())
            return [self._convert(item, schema["items"], (*path, i)) for i, item in items]
        data = {}
        for key, value in (
            node.pairs() if isinstance(node, Table) and "properties" in schema else ()
        ):
            name = key_text(key)
            if name in data:
                self.faults.append(repeated(self.keys[(*path, name)], key))
            self.keys[(*path, name)] = key
            data[name] = self._convert(value, schema["properties"].get(name, {}), (*path, name))
        return data

    def validate(self) -> None:
        from jsonschema import Draft7Validator

        errors = Draft7Validator(self.schema).iter_errors(self.data)
        faults = [*self.faults, *(each for error in errors for each in self._explain(error))]
        if faults:
            raise in_file_order(faults)

    def _explain(self, error: "ValidationError") -> list[Message]:
        path: KeyPath = tuple(error.absolute_path)
        if error.validator == "additionalProperties":
            return self._unknown_keys(path, error.instance, error.schema)
        if error.validator == "not":
            text = 'a part cannot have parts; list them all in the group, with ids such as "2a-i"'
            return [Message("assignment", text, self.keys[(*path, "parts")].place)]
        node = self.values[path]
        return [Message("assignment", f"{_subject(path)} {_complaint(error, node)}", node.place)]

    def _unknown_keys(self, path: KeyPath, data: Any, schema: Any) -> list[Message]:
        known = schema["properties"]

        def advice(key: str) -> str:
            if not path and key in self.schema["definitions"]["problem"]["properties"]:
                return " for a whole assignment; put it on each problem that needs it"
            return did_you_mean(key, known)

        return [
            Message(
                "unknown-key",
                f"unknown key {quote(key)}{advice(key)}",
                self.keys[(*path, key)].place,
            )
            for key in data
            if key not in known
        ]


def _subject(path: KeyPath) -> str:
    """`"points"` for problems[0].points, and `each of "problems"` for problems[0]."""
    names = [part for part in path if isinstance(part, str)]
    what = quote(names[-1]) if names else "an assignment"
    is_item = bool(path) and isinstance(path[-1], int)
    return f"each of {what}" if is_item else what


def _complaint(error: "ValidationError", node: Node) -> str:
    """The rest of the sentence, such as `must be at least 0`."""
    rule = str(error.validator)
    bound: Any = error.validator_value
    data: Any = error.instance
    schema: Any = error.schema
    if rule == "required":
        return f"needs {listing([quote(key) for key in bound if key not in data])}"
    if rule == "enum":
        choices = [str(each) for each in bound]
        advice = did_you_mean(data, choices) if isinstance(data, str) else ""
        return f"must be {listing(choices, 'or', len(choices))}{advice}"
    if rule == "type":
        needs_quotes = "string" in bound and not isinstance(node, Text)  # `title: [Draft]`
        advice = "; put it in quotes" if needs_quotes else ""
        return f"must be {_KINDS[bound if isinstance(bound, str) else bound[0]]}{advice}"
    if rule in _SIDES:
        return f"must be {_SIDES[rule]} {bound}"
    if rule in ("minItems", "minLength"):
        return "cannot be empty"
    return f"is not valid: {schema.get('description', error.message)}"


def _scalar(node: Text, kind: object) -> object:
    text = node.text
    if kind == "boolean":
        return _TRUTH.get(text.lower(), text)
    if kind == "array" and is_blank(node):
        return []
    if kind not in ("number", "integer"):
        return text
    if re.fullmatch(r"-?[0-9]{1,18}|[0-9]{1,3}(?:_[0-9]{3}){1,5}", text):
        return int(text)
    is_decimal = re.fullmatch(r"-?[0-9]*\.[0-9]+", text) and math.isfinite(float(text))
    if is_decimal and float(text).is_integer():
        return int(float(text))
    return float(text) if is_decimal else text

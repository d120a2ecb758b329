"""Opens an entry far enough to say which kind of machine it holds."""

from grader.answers.answer import Reading
from grader.answers.documents import xml_tree
from grader.answers.documents.keys import meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import is_map
from grader.answers.formats import jflap, tikz
from grader.answers.formats.format import Embedded
from grader.answers.formats.readers import Entry, as_node, format_of, pasted
from grader.errors import GraderError, Place, fault

# Under JFLAP's names for them.
KINDS = {
    "fa": "a finite automaton",
    "re": "a regex",
    "grammar": "a context-free grammar",
    "pda": "a pushdown automaton",
    "turing": "a Turing machine",
    "turingbb": "a Turing machine",
    "mealy": "a Mealy machine",
    "moore": "a Moore machine",
}


def wrong_kind(found: str, wanted: str, place: Place) -> GraderError:
    """`found` is a key of `KINDS`, and `wanted` is in words."""
    what = KINDS.get(found, "another kind of file")
    return fault("wrong-kind", f"this is {what}, but the problem asks for {wanted}", place)


def opened(entry: Entry, reading: Reading) -> Entry:
    """YAML is parsed, and a LaTeX file gives its one answer."""
    entry = entry if isinstance(entry, Embedded) else pasted(entry)
    if not isinstance(entry, Source):
        return entry
    found = format_of(entry)
    if found is tikz.FORMAT:
        return tikz.only_answer(entry, reading.limits)
    return as_node(entry, reading.limits) if found is None else entry


def is_jflap(entry: Entry) -> bool:
    return isinstance(entry, Source) and jflap.recognizes(entry) and "<structure" in entry.text


def jflap_kind(source: Source, reading: Reading) -> str:
    root = xml_tree.parse(source, reading.limits)
    if "type" in root.attributes:
        reason = "of JFLAP 8's files, only finite automata and regexes are read; use JFLAP 7"
        raise fault("unsupported", reason, root.place)
    return root.text_of("type").strip()


def stated_kind(entry: Entry, reading: Reading) -> str | None:
    """What a JFLAP file says that it holds, or "re" for YAML with a "regex" key."""
    if isinstance(entry, Source) and is_jflap(entry):
        return jflap_kind(entry, reading)
    return "re" if is_map(entry) and "regex" in map(meaning, entry.key_texts()) else None

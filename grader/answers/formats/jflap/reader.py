"""JFLAP's automata and regexes, read in the layouts of versions 4 to 8 and written in that of 7."""

from grader.answers.answer import Reading
from grader.answers.documents import xml_tree
from grader.answers.documents.foreign import wrong_file, wrong_machine
from grader.answers.documents.source import Source
from grader.answers.documents.xml_tree import Element
from grader.answers.drawing import Arrow, Drawing, Machine, Tool
from grader.answers.expression import Expression, read_expression
from grader.answers.layout import read_point
from grader.errors import Message, Place, fault
from grader.notation.charset import CharSet
from grader.notation.tool_labels import is_punctuation
from grader.phrases import quote
from grader.theory.regex.dialects import JFLAP

_NO_START = "there is no start state; in JFLAP, right-click a state and choose Initial"
_DRAWN = ("fa", "pda", "turing", "turingbb", "mealy", "moore")
_BOXES = ("pop", "push", "write", "move", "transout")


def read(source: Source, reading: Reading) -> Expression | Drawing:
    root = xml_tree.parse(source, reading.limits)
    if root.tag != "structure":
        raise wrong_file("XML that is not JFLAP's", root.place)
    if "type" in root.attributes:
        return _read_version_8(root, reading)
    kind = root.text_of("type").strip()
    body = root.first("automaton") or root
    if kind == "re":
        return _read_regex(root.first("expression") or root, reading)
    machine = Machine(
        "turing" if kind == "fa" and body.first("block") else kind, root.first("type") or root
    )
    if kind not in _DRAWN:
        raise wrong_machine(kind, machine.spot.place)
    return _read_version_7(body, reading, machine)


def _read_version_7(body: Element, reading: Reading, machine: Machine) -> Drawing:
    out = read_states(body, reading)
    out.machine = machine
    for element in body.all("transition"):
        ends = (element.text_of("from"), element.text_of("to"))
        _add_arrow(out, ends, element.first("read"), element)
    return out


def read_states(body: Element, reading: Reading) -> Drawing:
    out = Drawing(reading, body, Tool.JFLAP, _NO_START)
    starts = []
    for element in (*body.all("state"), *body.all("block")):
        key = _id(element.attributes.get("id", ""))
        state = _add_state(out, key, element.attributes.get("name", ""), element)
        if point := read_point(element.text_of("x"), element.text_of("y")):
            out.points[state] = point
        if element.first("initial"):
            starts.append((len(key), key, state))
        if element.first("final"):
            out.accepting.append(state)
        if element.first("output"):
            out.outputs[state] = element.text_of("output")
    if starts:
        out.starts = [max(starts)[2]]
        out.start_spot = out.state_spots[out.starts[0]]
    if len(starts) > 1:
        name = quote(out.names[out.starts[0]])
        out.note("jflap", f"several states are initial; as in JFLAP, only {name} counts", body)
    return out


def _read_version_8(root: Element, reading: Reading) -> Expression | Drawing:
    while root.attributes.get("type") in ("editor_panel", "transition_graph") and root.all(
        "structure"
    ):
        root = root.all("structure")[0]
    parts = {part.attributes.get("type"): part for part in root.all("structure")}

    def listed(part: str, tag: str) -> list[Element]:
        return parts[part].all(tag) if part in parts else []

    kind = root.attributes.get("type", "")
    if kind == "regex" and listed("exp", "exp"):
        return _read_regex(listed("exp", "exp")[0], reading)
    if kind != "fsa":
        raise wrong_machine(kind, root.place)
    out = Drawing(reading, root, Tool.JFLAP_8, _NO_START)
    for element in listed("state_set", "state"):
        _add_state(out, _id(element.text_of("id")), element.text_of("name"), element)
    for part, marked in (("start_state", out.starts), ("final_states", out.accepting)):
        for element in listed(part, "state"):
            if (state := find_state(out, element.text_of("id"), element)) is not None:
                marked.append(state)
    for element in listed("transition_set", "fsa_trans"):
        source, target = ((element.first(tag) or element).text_of("id") for tag in ("from", "to"))
        _add_arrow(out, (source, target), element.first("input"), element)
    symbols = (element.text for element in listed("input_alph", "symbol"))
    out.declared = "".join(s for s in symbols if len(s) == 1 and not is_punctuation(s, None))
    return out


def _id(text: str) -> str:
    return text.strip().lstrip("0") or text.strip()[:1]


def _add_state(out: Drawing, key: str, name: str, element: Element) -> int:
    if key in out.numbers:
        out.fault("repeated-key", f"two states have the id {quote(key)}", element)
    return out.state(key, name or f"q{key}", element)


def find_state(out: Drawing, text: str, element: Element) -> int | None:
    state = out.numbers.get(_id(text))
    if state is None:
        out.fault("unknown-state", f"there is no state with the id {quote(text)}", element)
    return state


def _add_arrow(out: Drawing, ends: tuple[str, str], label: Element | None, move: Element) -> None:
    source, target = find_state(out, ends[0], move), find_state(out, ends[1], move)
    if source is not None and target is not None:
        is_finite = out.machine is None or out.machine.kind == "fa"
        boxes = {} if is_finite else {tag: move.text_of(tag) for tag in _BOXES if move.first(tag)}
        out.arrows.append(Arrow(source, label.text if label else "", target, label or move, boxes))


def _read_regex(element: Element, reading: Reading) -> Expression:
    text, alphabet = element.text, reading.alphabet
    if element.tag == "structure":
        raise fault("wrong-shape", "the file holds no expression", element.place)

    if alphabet is None and "=" in text:  # a symbol to JFLAP, which has no definitions
        named = (c for c in text if c not in JFLAP.operators and c not in JFLAP.others)
        reading = reading._replace(alphabet=CharSet.of("".join(named)))

    def locate(start: int, end: int) -> Place:
        place = element.place
        at = place.source.find(text, max(place.column - 1, 0)) if text else -1
        return place._replace(column=at + start + 1, width=end - start) if at >= 0 else place

    notes = [
        Message(
            "jflap", f"{quote(sign)} was read as {read_as}; to JFLAP it is a symbol", element.place
        )
        for sign, read_as in (
            ("|", "union"),
            (",", "union"),
            (" ", "nothing"),
            ("∅", "the empty set"),
        )
        if sign in text and not (alphabet and alphabet.has(sign))
    ]
    return read_expression(text, reading._replace(dialect=JFLAP), element, locate, notes)

"""JFLAP's automata and regexes, read in the layouts of versions 4 to 8 and written in that of 7."""

import re
from functools import lru_cache
from html import escape as escape_xml

from grader.automata.charset import CharSet
from grader.automata.constructions import fresh_name
from grader.automata.nfa import NFA, Move
from grader.errors import Message, Place, fault, too_large
from grader.formats.common import xml_tree
from grader.formats.common.answer import Answer, Automaton, Expression, Reading, read_expression
from grader.formats.common.builder import Assembly
from grader.formats.common.foreign import wrong_file, wrong_machine
from grader.formats.common.format import Format
from grader.formats.common.layout import positions
from grader.formats.common.source import Source
from grader.formats.common.symbols import means_empty
from grader.formats.common.xml_tree import Element
from grader.phrases import quote
from grader.regex.classes import range_names, show_alphabet
from grader.regex.dialects import EMPTY_WORD_SIGNS, JFLAP
from grader.regex.printer import write
from grader.regex.tree import (
    CONCAT,
    EMPTY_WORD,
    OPTIONAL,
    PLUS,
    REPEAT,
    STAR,
    SYMBOLS,
    UNION,
    Node,
    Regex,
    check_size,
    subtree,
    without_counts,
)

_NO_START = "there is no start state; in JFLAP, right-click a state and choose Initial"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_LABEL = 1_000
_RANGE = re.compile(r"\[(.)-(.)\]", re.DOTALL)


def recognizes(source: Source) -> bool:
    return bool(re.match(r"\s*<(?:[?!]|[A-Za-z][\w:]*[\s>])", source.text))


def read(source: Source, reading: Reading) -> Answer:
    root = xml_tree.parse(source, reading.limits)
    if root.tag != "structure":
        raise wrong_file("XML that is not JFLAP's", root.place)
    if "type" in root.attributes:
        return _read_version_8(root, reading)
    kind = root.text_of("type").strip()
    body = root.first("automaton") or root
    if kind == "re":
        return _read_regex(root.first("expression") or root, reading)
    if kind != "fa" or body.first("block"):
        raise wrong_machine("turing" if kind == "fa" else kind, (root.first("type") or root).place)
    return _read_version_7(body, reading)


def _read_version_7(body: Element, reading: Reading) -> Automaton:
    out = Assembly(reading, body)
    starts = []
    for element in body.all("state"):
        key = _id(element.attributes.get("id", ""))
        state = _add_state(out, key, element.attributes.get("name", ""), element)
        if element.first("initial"):
            starts.append((len(key), key, state))
        if element.first("final"):
            out.accepting.append(state)
    if starts:
        out.starts = [max(starts)[2]]
        out.start_spot = out.state_spots[out.starts[0]]
    if len(starts) > 1:
        name = quote(out.names[out.starts[0]])
        out.note("jflap", f"several states are initial; as in JFLAP, only {name} counts", body)
    for element in body.all("transition"):
        ends = (element.text_of("from"), element.text_of("to"))
        _add_move(out, ends, element.first("read") or element, element, has_ranges=True)
    return out.finish(_NO_START)


def _read_version_8(root: Element, reading: Reading) -> Answer:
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
    out = Assembly(reading, root)
    for element in listed("state_set", "state"):
        _add_state(out, _id(element.text_of("id")), element.text_of("name"), element)
    for part, marked in (("start_state", out.starts), ("final_states", out.accepting)):
        for element in listed(part, "state"):
            if (state := _find_state(out, element.text_of("id"), element)) is not None:
                marked.append(state)
    for element in listed("transition_set", "fsa_trans"):
        source, target = ((element.first(tag) or element).text_of("id") for tag in ("from", "to"))
        _add_move(out, (source, target), element.first("input") or element, element, False)
    symbols = (element.text for element in listed("input_alph", "symbol"))
    declared = "".join(s for s in symbols if len(s) == 1 and not _is_punctuation(s, None))
    return out.finish(_NO_START, CharSet.of(declared))


def _id(text: str) -> str:
    return text.strip().lstrip("0") or text.strip()[:1]


def _add_state(out: Assembly, key: str, name: str, element: Element) -> int:
    if key in out.numbers:
        out.fault("repeated-key", f"two states have the id {quote(key)}", element)
    return out.state(key, name or f"q{key}", element)


def _find_state(out: Assembly, text: str, element: Element) -> int | None:
    if _id(text) not in out.numbers:
        out.fault("unknown-state", f"there is no state with the id {quote(text)}", element)
    return out.numbers.get(_id(text))


def _is_punctuation(character: str, alphabet: CharSet | None) -> bool:
    if alphabet is not None and alphabet.has(character):
        return False
    return character.isspace() or character in "," + EMPTY_WORD_SIGNS


def _add_move(
    out: Assembly, ends: tuple[str, str], spot: Element, move: Element, has_ranges: bool
) -> None:
    source, target = (_find_state(out, end, move) for end in ends)
    if source is None or target is None:
        return
    label, alphabet = spot.text if spot is not move else "", out.alphabet
    if len(label) > _LONGEST_LABEL:
        raise too_large(f"this label is over {_LONGEST_LABEL:,} characters long", place=spot.place)
    if has_ranges and "[" in label:
        match = _RANGE.fullmatch(label)
        symbols = CharSet.between(match[1], match[2]) if match else None
        if symbols and (alphabet is None or symbols & alphabet):
            out.move(source, symbols & (alphabet or symbols), target, spot)
            return
        if not (alphabet and all(map(alphabet.has, label))):
            reason = f"the label {quote(label)} is not one range of symbols, such as [a-z]"
            out.fault("unknown-symbol", f"{reason}; give each symbol or range its own move", spot)
            return
    words = _words(label, alphabet)
    strangers = [c for word in words for c in word if alphabet is not None and not alphabet.has(c)]
    if strangers and alphabet is not None:
        reason = f"{quote(strangers[0])} is not in the alphabet {show_alphabet(alphabet)}"
        if len(label) > 1:
            reason += f" (label {quote(label)})"
        out.fault("unknown-symbol", reason, spot)
        return
    if words != [label]:
        meant = " or ".join(quote(word) if word else "an empty move" for word in words[:8])
        reason = (
            f"the label {quote(label)} was read as {meant}; JFLAP itself would take it literally"
        )
        out.note("jflap", reason, spot)
    elif len(label) > 1:
        out.note(
            "jflap", f"as in JFLAP, the label {quote(label)} is a sequence, not a choice", spot
        )
    for word in words:
        out.path(source, word, target, spot)


@lru_cache(maxsize=256)
def _words(label: str, alphabet: CharSet | None) -> list[str]:
    """The words that a label offers, with what is outside the alphabet read as it was meant."""
    if label == "," and alphabet is None:
        return [label]
    choices = label.split(",") if _is_punctuation(",", alphabet) else [label]
    words = []
    for choice in [choice for choice in choices if choice.strip()] or [label]:
        word = "".join(c for c in choice if c == "," or not _is_punctuation(c, alphabet))
        words.append("" if alphabet is not None and means_empty(word, alphabet) else word)
    return words


def _read_regex(element: Element, reading: Reading) -> Expression:
    text, alphabet = element.text, reading.alphabet
    if element.tag == "structure":
        raise fault("wrong-shape", "the file holds no expression", element.place)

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


def _xml(text: str) -> str:
    if match := _NOT_XML.search(text):
        raise fault("unwritable", f"a JFLAP file cannot hold the character {quote(match[0])}")
    return "".join(c if c.isprintable() else f"&#{ord(c)};" for c in escape_xml(text))


def _jflap_file(kind: str, body: list[str]) -> str:
    head = ['<?xml version="1.0" encoding="UTF-8"?>', "<structure>", f"\t<type>{kind}</type>"]
    return "\n".join([*head, *(f"\t{line}" for line in body), "</structure>", ""])


def automaton_to_jff(nfa: NFA) -> str:
    if len(nfa.starts) > 1:  # JFLAP has one start
        start, name = len(nfa.names), fresh_name(nfa, "start")
        moves = (*nfa.moves, *(Move(start, None, state) for state in nfa.starts))
        nfa = NFA(nfa.alphabet, (*nfa.names, name), (start,), nfa.accepting, moves)
    lines = []
    for state, (x, y) in enumerate(positions(nfa)):
        marks = "<initial/>" if state in nfa.starts else ""
        if state in nfa.accepting:
            marks += "<final/>"
        place = f"<x>{80 + 60 * x:.1f}</x><y>{90 + 60 * y:.1f}</y>"
        lines.append(
            f'\t<state id="{state}" name="{_xml(nfa.names[state])}">{place}{marks}</state>'
        )
    for source, symbols, target in nfa.moves:
        # JFLAP's simulator skips empty moves after a range, so ranges are kept for long runs.
        for name in [""] if symbols is None else range_names(symbols, 27):
            label = f"[{name[0]}-{name[-1]}]" if len(name) > 1 or name == "[" else name
            ends = f"<from>{source}</from><to>{target}</to>"
            lines.append(f"\t<transition>{ends}<read>{_xml(label)}</read></transition>")
    return _jflap_file("fa", ["<automaton>", *lines, "</automaton>"])


def regex_to_jff(regex: Regex, most: int) -> str:
    """JFLAP has union, concatenation and star only, so everything else is written out."""
    nodes: list[Node] = []
    for node in without_counts(regex.nodes, most):
        kind, value, _, _ = node
        if kind == REPEAT and value == PLUS:
            nodes += [*subtree(nodes, len(nodes) - 1), (REPEAT, STAR, 0, 0), (CONCAT, 2, 0, 0)]
        elif kind == REPEAT and value == OPTIONAL:
            nodes += [(EMPTY_WORD, None, 0, 0), (UNION, 2, 0, 0)]
        elif kind == SYMBOLS and (value.size > 200 or value & CharSet.of("()*+")):
            raise fault(
                "unwritable", "a JFLAP regex has no classes and no escapes; convert to an NFA"
            )
        else:
            nodes.append(node)
        check_size(len(nodes), 2 * most)
    return _jflap_file(
        "re", [f"<expression>{_xml(write(nodes, regex.alphabet, JFLAP))}</expression>"]
    )


FORMAT = Format(
    "jff",
    (".jff",),
    recognizes=recognizes,
    read=read,
    write_automaton=lambda nfa, _: automaton_to_jff(nfa),
    write_regex=lambda regex, reading: regex_to_jff(regex, reading.limits.regex_size),
)

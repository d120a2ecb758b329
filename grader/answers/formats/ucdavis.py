"""The UC Davis simulator's older automaton syntax."""

import re
from itertools import islice

from grader.answers.answer import Reading
from grader.answers.automaton import Automaton
from grader.answers.builder import Assembly
from grader.answers.documents.foreign import wrong_machine
from grader.answers.documents.keys import OTHER_MACHINES, fold, meaning
from grader.answers.documents.source import Source
from grader.answers.documents.spans import Span, without_comments
from grader.answers.formats.format import Format
from grader.answers.formats.yaml.state_names import inside, split_list
from grader.notation.charset import CharSet
from grader.phrases import quote

_HEADING = re.compile(r"^[ \t]*([A-Za-z_]{1,30})[ \t]*=", re.MULTILINE)
_RULE = re.compile(r"([^,]+),(.*?)->(.*)", re.DOTALL)
_TAPE_KEY = r"(?:tape_alphabet(?:_extra)?|num_tapes)[ \t]*="
_PARTS = ("states", "alphabet", "start", "accept", "transitions")


def recognizes(source: Source) -> bool:
    if "=" not in source.text:
        return False
    return bool(re.search(r"(?im)^[ \t]*states[ \t]*=\s*\{", source.text)) or is_turing(source)


def is_turing(source: Source) -> bool:
    text = source.text
    has_key = ("tape_alphabet" in text or "num_tapes" in text) and re.search(_TAPE_KEY, text)
    return bool(has_key and re.search(r"(?m)^[ \t]*states[ \t]*=", text))


def read(source: Source, reading: Reading) -> Automaton:
    if is_turing(source):
        raise wrong_machine("turing", source.place_at(len(re.split(_TAPE_KEY, source.text)[0])))
    text = without_comments(source.text, "//")
    out = Assembly(reading, Span(source, 0, ""))
    parts = _sections(source, text, out)

    def names(span: Span | None) -> list[str]:
        body = span.text.strip().rstrip(";") if span else ""
        return split_list(body if (inner := inside(body)) is None else inner)

    def states(span: Span | None) -> list[int]:
        found = (out.unlisted_state(name, out.names, span or out.spot) for name in names(span))
        return [state for state in found if state is not None]

    for name in names(parts.get("states")):
        out.state(name, name, parts["states"])
    if out.alphabet is None and "alphabet" in parts:
        out.alphabet = CharSet.of("".join(names(parts["alphabet"])))
    out.starts, out.accepting = states(parts.get("start")), states(parts.get("accept"))
    out.start_spot, out.accept_spot = parts.get("start", out.spot), parts.get("accept", out.spot)
    delta = parts.get("transitions", Span(source, 0, ""))
    for statement in re.finditer(r"[^;\s][^;]*", delta.text):
        offset = delta.offset + statement.start()
        span = Span(source, offset, statement[0])
        rule = _RULE.fullmatch(span.text) if span.text.count("->") == 1 else None
        if rule is None:
            out.fault("syntax", 'write each transition as "state, symbol -> state;"', span)
            continue
        first, label, last = (Span(source, offset + rule.start(i), rule[i]) for i in (1, 2, 3))
        choices = out.label(label.text.strip(), label)
        targets = states(last)
        for state in states(first):
            for symbols in choices:
                for target in targets:
                    out.move(state, symbols, target, span)
    return out.finish('there is no start state; add a line such as "start_state = q0"')


def _sections(source: Source, text: str, out: Assembly) -> dict[str, Span]:
    parts: dict[str, Span] = {}
    headings = list(islice(_HEADING.finditer(text), 100))
    for match, end in zip(headings, [*(each.start() for each in headings[1:]), len(text)]):
        heading, key = Span(source, match.start(1), match[1]), meaning(match[1])
        if fold(match[1]) in OTHER_MACHINES:
            raise wrong_machine(OTHER_MACHINES[fold(match[1])], heading.place)
        if key is None or key not in _PARTS:
            out.fault("unknown-key", f"{quote(match[1])} is not part of an automaton", heading)
        elif key in parts:
            lines = f"lines {source.place_at(parts[key].offset).line} and {heading.place.line}"
            out.fault("repeated-key", f"{quote(match[1])} is given twice, on {lines}", heading)
        else:
            parts[key] = Span(source, match.end(), text[match.end() : end])
    return parts


FORMAT = Format("ucdavis", recognizes=recognizes, read=read)

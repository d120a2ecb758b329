"""The label of a Mealy machine's arrow, and the name of a Moore machine's state.

Most books write `a/0`. JFLAP shows `a ; 0`, Rosen writes `a, 0`, and linguists write `a:0`.
"""

import re
from collections import Counter
from collections.abc import Iterable

from grader.errors import GraderError, fault, too_large
from grader.notation.charset import UNICODE, CharSet
from grader.notation.label_faults import check_symbols
from grader.notation.labels import read_label
from grader.notation.latex.commands import not_known
from grader.notation.quoting import IN_QUOTES, is_chosen, masked, unquoted
from grader.notation.signs import ARROW, EMPTY_WORD_NAMES, EMPTY_WORD_SIGNS
from grader.phrases import quote

EXAMPLE = '"a/0" reads a and outputs 0'
LONGEST = 1_000  # of a label or a name
_MOST_SYMBOLS = 1_000
_SIGNS = ("[/∕⁄]", ARROW, ":", r"[|∣]", ";")  # the first that a line has is the one that counts
_QUOTED = re.compile(IN_QUOTES)
_VARIABLE = re.compile(r"(?i)(?:[a-z]\w{0,9} ?= ?|out(?:put)? ?: ?)(?=\S)")  # as in x=0 / z=1
_TUPLE = re.compile(r"\(\w(?:, ?\w)+\)")
_BETWEEN_MOVES = (r" ?[,;|] ?", r" or ", r" ")
_NEVER_IN_AN_OUTPUT = re.compile(rf"""[,;|/:\\'"{{}}\[\]←]|{ARROW}""")
_PAIR = re.compile(r"\(?([^\s,;()]+) ?, ?([^\s,;()]+)\)?")


def _split(text: str, sign: str) -> list[str]:
    """A sign at either end is a symbol, as in `//0`."""
    cuts = [m for m in re.finditer(f"(?<=.)(?:{sign})", masked(text)) if m.start()]
    cuts = [m for at, m in enumerate(cuts) if not at or m.start() > cuts[at - 1].end()]
    starts, ends = [0, *(m.end() for m in cuts)], [*(m.start() for m in cuts), len(text)]
    return [text[start:end].strip() for start, end in zip(starts, ends)]


def _sign_in(line: str, alphabet: CharSet | None) -> str | None:
    for sign in _SIGNS:
        found = re.search(f"(?<=.)(?:{sign})", masked(line))
        if found and (sign == _SIGNS[0] or not is_chosen(found[0][0], alphabet)):
            return sign
    return None


def has_output(label: str, alphabet: CharSet | None) -> bool:
    return _sign_in(label[:LONGEST].strip().partition("\n")[0], alphabet) is not None


def comma_pairs(label: str) -> list[tuple[str, str]]:
    """The moves of a label such as `a, 0`; none if it is another kind of label."""
    found = [_PAIR.fullmatch(each.strip()) for each in re.split("[\n;]", label) if each.strip()]
    pairs = [(each[1], each[2]) for each in found if each and not has_output(each[0], None)]
    return pairs if len(pairs) == len(found) else []


def split_label(label: str, alphabet: CharSet | None) -> list[tuple[str, str]]:
    """What each move reads and outputs, as typed. Several may share a line: `a/0, b/1`."""
    found = []
    for line in filter(None, (" ".join(each.split()).rstrip(",") for each in label.split("\n"))):
        sign = _sign_in(line, alphabet)
        if sign is None:
            raise fault("wrong-label", f"{quote(line)} has no output; {EXAMPLE}")
        read, *middles, last = _split(line, sign)
        for middle in middles:
            output, following = _output_and_read(middle, line)
            found.append((read, output))
            read = following
        found.append((read, last))
    return found


def _output_and_read(middle: str, line: str) -> tuple[str, str]:
    """The `0, b` of `a/0, b/1`."""
    for between in _BETWEEN_MOVES:
        cuts = list(re.finditer(between, masked(middle)))
        if cuts and (between != " " or len(cuts) == 1):
            return middle[: cuts[0].start()], middle[cuts[0].end() :]
    raise fault("wrong-label", f'{quote(line)} cannot be read; list transitions as in "a/0, b/1"')


def _without_variable(text: str) -> str:
    match = _VARIABLE.match(text)
    return text[match.end() :] if match else text


def read_output(typed: str) -> str:
    """Spaces count only in quotes, and ε is no output."""
    text = _without_variable(typed.strip())
    if _QUOTED.fullmatch(text):
        return unquoted(text)
    if text.lower() in EMPTY_WORD_NAMES:
        return ""
    if command := re.search(r"\\[A-Za-z]+", text):
        raise fault("unknown-command", not_known(command[0]))
    if len(text) > 1 and _NEVER_IN_AN_OUTPUT.search(text):
        reason = f"{quote(typed)} is not one output; write its symbols side by side, or in quotes"
        raise fault("wrong-label", reason)
    return "".join(each for each in text if not each.isspace() and each not in EMPTY_WORD_SIGNS)


def read_inputs(typed: str, alphabet: CharSet | None, named: CharSet | None) -> list[str]:
    """`a,b` is a choice, and `ab` is one symbol after the other.

    With no alphabet, Σ and "not a" choose among the symbols that the machine has `named`.
    """
    text = typed if len(typed) == 1 else _without_variable(typed.strip())
    if not text:
        raise fault("no-label", f"this transition reads nothing; {EXAMPLE}")
    try:
        choices = read_label(text, alphabet)
    except GraderError:
        if words := _words(text, alphabet):
            return words
        raise
    if None in choices:
        raise empty_move()
    symbols = CharSet.union(filter(None, choices))
    if alphabet is None and named is not None and 2 * symbols.size > UNICODE.size:
        symbols &= named
    if symbols.size > _MOST_SYMBOLS:
        raise too_large(f"this transition reads over {_MOST_SYMBOLS:,} different symbols")
    return list(symbols.characters())


def empty_move() -> GraderError:
    reason = "a Mealy or Moore machine has no ε-transitions: each transition must read a symbol"
    return fault("empty-move", reason)


def _words(text: str, alphabet: CharSet | None) -> list[str]:
    """`00, 11` or `(0, 1)`. None are found unless it plainly lists words."""
    words = []
    for part in [re.sub("[(), ]", "", text)] if _TUPLE.fullmatch(text) else _split(text, ","):
        is_quoted = bool(_QUOTED.fullmatch(part))
        word = unquoted(part) if is_quoted else part
        is_spelled = all(map(alphabet.has, word)) if alphabet else word.isalnum()
        if not word or not (is_spelled or is_quoted) or (word in EMPTY_WORD_SIGNS and not alphabet):
            return []
        check_symbols(word, alphabet)
        words.append(word)
    return words


def split_result(text: str) -> tuple[str, str] | None:
    """The state and the output of `q/0`, `q, 0` or `(q, 0)`."""
    text = text.strip() if len(text) <= LONGEST else ""
    if re.fullmatch(r"[(\[][^)\]]*[)\]][^(\[]*", text) and text[-1] in ")]":
        text = text[1:-1].strip()
    plain = re.sub(r"[({\[][^(){}\[\]]*[)}\]]", lambda found: "x" * len(found[0]), masked(text))
    for sign in "/,|;":
        if (at := plain.find(sign)) > 0:
            return text[:at].strip(), text[at + 1 :].strip()
    return None


def split_name(name: str) -> tuple[str, str] | None:
    """A Moore machine's state `q/0`, or the same as a record in DOT: `{q|0}`."""
    name = name if len(name) <= LONGEST else ""
    if name[:1] + name[-1:] == "{}" and "|" in name:
        name = name[1:-1]
    cut = re.search(r"[/|](?=[^/|]*\Z)", masked(name)) or re.search(r"[/|](?=.\Z)", name)
    if cut is None or not name[: cut.start()].strip():
        return None
    return name[: cut.start()].strip(), name[cut.end() :].strip()


class MooreNames:
    """Names such as `q/0`. Beside a `q/1` that is another state, so they become q_0 and q_1."""

    def __init__(self, pairs: Iterable[tuple[str, str] | None]) -> None:
        self._counts = Counter(pair[0] for pair in set(pairs) if pair)

    def name_of(self, name: str, output: str | None) -> str:
        return f"{name}_{output}" if output is not None and self._counts[name] > 1 else name

    def split(self, typed: str) -> tuple[str, str | None]:
        name, output = split_name(typed) or (typed, None)
        return self.name_of(name, output), output


def loosely_split_name(name: str) -> tuple[str, str] | None:
    """`q, 0`, `q: 0`, `q [0]`, or the two on lines of their own."""
    match = re.fullmatch(
        r"([^\s,:]+)(?:\s*[,:]\s*|\s+)[(\[]?((?:\w+ ?[=:] ?)?\w+)[)\]]?", name[:200]
    )
    return (match[1], match[2]) if match else None

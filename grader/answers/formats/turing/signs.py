"""Tells a Turing machine in plain text from YAML, before either is read."""

import re

from grader.answers.documents.keys import REMARKS, fold, meaning
from grader.answers.formats.turing.yaml_keys import is_halt_key, role

_SAMPLE, _LONGEST = 20_000, 200
_OWN_ROLES = ("reject", "blank", "tape", "tapes", "before", "tape_alphabet")
_KEY = r"""(?:- )?["']?(\w[\w .-]{0,60})["']?:(.*)"""
# A state and a comma, and then an arrow: `p, a ->` or `δ(p, a) =`.
MOVE = r"(?:(?:δ|\\?delta|d)? ?\( ?)?[^\s,=:(]{1,60} ?,.{1,60}?(?:->|[→=↦⟶])"
_DIRECTION_LAST = r", ?\(?[LRSN]{1,10}[)}\];,. ]{0,6}(?:$|#|//)"
_WRITES = r"(?:->|[→=↦⟶])[^,]{1,60},[^,]{1,30},.{0,30}\bS{0,9}[LR][LRS]{0,9}\b"
_MAY_MOVE = re.compile(r"[ ,]\(?S{0,9}[LR]")


def is_own_key(key: str) -> bool:
    """Whether no finite automaton has this key."""
    return role(key) in _OWN_ROLES


def lists_moves(text: str) -> bool:
    """Whether this is one machine with a line for each move, which YAML could not read."""
    text = text[:_SAMPLE]
    if not _MAY_MOVE.search(text):
        return False
    lines = [" ".join(line[:_LONGEST].split()) for line in text.split("\n")]
    moves = [line for line in lines if re.match(MOVE, line)]
    directed = sum(1 for line in moves if re.search(_DIRECTION_LAST, line))
    if 4 * directed < 3 * len(moves) or not any(re.search(_WRITES, line) for line in moves):
        return False
    keys = [(match[1], match[2].strip()) for line in lines if (match := re.match(_KEY, line))]
    if any(not (_is_of_one_machine(key) or value) for key, value in keys):
        return False  # the id of an answer
    bodies = [value for key, value in keys if role(key) == "transitions"]
    # Under its key, YAML takes the lines for one text, unless a # ends that too soon.
    return not bodies or (bodies == [""] and any(" #" in line for line in moves[:-1]))


def _is_of_one_machine(key: str) -> bool:
    is_known = role(key) or is_halt_key(key) or fold(key) in REMARKS
    return bool(is_known) and (len(key) > 2 or meaning(key) == "transitions")

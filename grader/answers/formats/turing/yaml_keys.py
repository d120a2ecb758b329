"""The keys of a Turing machine in YAML. Telling a file's kind needs them, so they stand alone."""

import re

from grader.answers.documents.keys import fold, roles
from grader.answers.formats.machines.yaml_keys import ANY_WRAPPERS, shared_role

OWN_WRAPPERS = ("turing", "tm", "dtm", "ntm", "turingmachine")
WRAPPERS = (*OWN_WRAPPERS, *ANY_WRAPPERS)
USUAL_KEYS = ("start", "accept", "reject", "blank", "transitions")
_OWN_KEYS = roles(
    reject="rejects rejecting rejectstate rejectstates rejectingstate rejectingstates qreject",
    accept="qaccept",
    blank="blanksymbol",
    tape="",
    tapes="numtapes ntapes",
    before="",
    tape_alphabet="tapealphabet tapesymbols tapealphabetextra gamma γ",
    transitions="table",
)
TELLING_KEYS = frozenset(
    key for key, role in _OWN_KEYS.items() if role in ("blank", "tapes") or key.startswith("tape")
)


HALT_ADVICE = 'name the states that halt under "accept", and any that reject under "reject"'


def is_halt_key(key: str) -> bool:
    """Some books have halting states, and leave it to the tape to say yes or no."""
    return bool(re.fullmatch(r"q?(?:halt(?:s|ing)?|stop)(?:states?)?", fold(key)))


def role(key: str) -> str | None:
    return _OWN_KEYS.get(fold(key)) or shared_role(key)

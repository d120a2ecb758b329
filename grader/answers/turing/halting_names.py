"""The names that say that a state accepts or rejects, such as `q_accept` and `no`."""

import re

from grader.answers.documents.keys import fold

_FORM = r"(?:q|s|halt|h)?\{{?(?:{})\}}?(?:state)?|{}"
# In English, Spanish and Portuguese. Martin's book has ha and hr.
_ACCEPTING = _FORM.format("acc|accept(?:s|ed|ing)?|yes|ace[pi]t(?:ar?|ado|o)", "ha")
_REJECTING = _FORM.format("rej|reject(?:s|ed|ing)?|no|re(?:chaz|jeit)(?:ar?|ado|o)", "hr")


def sounds_accepting(name: str) -> bool:
    return len(name) < 30 and bool(re.fullmatch(_ACCEPTING, fold(name)))


def sounds_rejecting(name: str) -> bool:
    return len(name) < 30 and bool(re.fullmatch(_REJECTING, fold(name)))

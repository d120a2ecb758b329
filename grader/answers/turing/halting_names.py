"""The names that say that a state accepts or rejects, such as `q_accept` and `no`."""

import re

from grader.answers.documents.keys import fold

_ACCEPTING = re.compile(r"(?:q|s|halt|h)?\{?(?:acc|accept(?:s|ed|ing)?|yes)\}?(?:state)?|ha")
_REJECTING = re.compile(r"(?:q|s|halt|h)?\{?(?:rej|reject(?:s|ed|ing)?|no)\}?(?:state)?|hr")


def sounds_accepting(name: str) -> bool:
    return len(name) < 30 and bool(_ACCEPTING.fullmatch(fold(name)))


def sounds_rejecting(name: str) -> bool:
    return len(name) < 30 and bool(_REJECTING.fullmatch(fold(name)))

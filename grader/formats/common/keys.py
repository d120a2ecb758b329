"""The keys of an answer, and the other names that courses and tools give them."""

import re
from functools import lru_cache

_SYNONYMS = {
    "states": "state stateset q k",
    "alphabet": "sigma σ inputalphabet inputsymbols symbols inputs e",
    "start": "starts startstate startstates startingstate startingstates initial initialstate "
    "initialstates init s q0",
    "accept": "accepting acceptstate acceptstates acceptingstate acceptingstates accepted "
    "acceptedstates final finals finalstate finalstates endstates f",
    "transitions": "transition delta δ deltamap transitionfunction transitiontable moves edges "
    "routes links t",
    "epsilon_symbol": "eps epsilon",
    "epsilon_transitions": "epsilonmoves emptymoves",
    "regex": "re regexp regularexpression expression expr pattern",
    "regex_syntax": "syntax",
    "answers": "answer solutions",
    "accepts": "",
    "rejects": "reject rejected",
    "word": "string counterexample",
    "classes": "",
    "representatives": "",
    "rules": "",
}
# Keys that describe an answer without changing it.
REMARKS = frozenset(
    [
        "name",
        "title",
        "description",
        "comment",
        "comments",
        "note",
        "notes",
        "author",
        "student",
        "type",
        "kind",
        "id",
        "format",
        "explanation",
        "allowpartial",
        "$schema",
        "version",
    ]
)
OTHER_MACHINES = {
    "stacksymbols": "pda",
    "stackalphabet": "pda",
    "initialstacksymbol": "pda",
    "tapesymbols": "turing",
    "tapealphabet": "turing",
    "tapealphabetextra": "turing",
    "blanksymbol": "turing",
    "productions": "grammar",
    "nonterminals": "grammar",
    "variables": "grammar",
}


@lru_cache(maxsize=4096)
def fold(key: str) -> str:
    """A key or id without its letter case, spaces and separators."""
    return re.sub(r"[\s_.\-‐-―]", "", key).casefold()


_MEANINGS = {fold(each): key for key, more in _SYNONYMS.items() for each in (key, *more.split())}


def meaning(key: str) -> str | None:
    """Our name for a key, or None if it is not one."""
    return _MEANINGS.get(fold(key)) if len(key) < 40 else None

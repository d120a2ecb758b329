"""Bold and links, as rules for the Markdown parser. Its own rules would also take in regexes."""

import re

from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

# No regex starts with a star, so `**` opens only where nothing stands before it to be repeated.
_BOLD = re.compile(
    r"""(?: (?<![^\s“‘—]) | (?<=\()(?<!\S\() )  # at the start of a word, or after its "("
    \*\* (?![\s).,;:|/]) (?P<text>[^*]+) (?<![\s\\]) \*\*
    (?![^\s.,;:!?)'”’—-])                       # at the end of a word
    """,
    re.VERBOSE,
)
_IN_ADDRESS = r"""[^\s()<>"`\\\ue000]"""  # the last opens the stand-in for a formula or code
# Brackets in an address come in pairs, as in https://example.org/Star_(operation).
ADDRESS = rf"(?ai:https?)://\w(?:{_IN_ADDRESS}|\({_IN_ADDRESS}*\))*"
_LINK = re.compile(rf"\[(?!\s*\])(?P<text>[^\[\]]+)\]\((?P<address>{ADDRESS})\)")


def bold(state: StateInline, silent: bool) -> bool:
    return _take(_BOLD, "bold", state, silent)


def link(state: StateInline, silent: bool) -> bool:
    return _take(_LINK, "link", state, silent)


def _take(pattern: re.Pattern[str], kind: str, state: StateInline, silent: bool) -> bool:
    """Bold holds no star and a link's text no bracket, so neither can nest in itself."""
    match = pattern.match(state.src, state.pos, state.posMax)
    if match is None:
        return False
    if not silent:  # the parser is silent when it only looks ahead
        inside: list[Token] = []
        state.md.inline.parse(match["text"], state.md, state.env, inside)
        token = state.push(kind, "", 0)
        token.content, token.children, token.meta = match["text"], inside, match.groupdict()
    state.pos = match.end()
    return True

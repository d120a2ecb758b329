"""The LaTeX commands that we know, and what each prints. Any other is an error wherever it counts.

This table only says what is on the page: `\\cup` prints ∪. What ∪ means is for the reader of a
regex, a label or a proof to say, so each of them reads LaTeX and Unicode alike.
"""

import re

_GREEK = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho
    sigma tau upsilon phi chi psi omega"""
_SMALL_GREEK = dict(zip(_GREEK.split(), "αβγδεζηθικλμνξοπρστυφχψω"))
_NAMES = {
    # The empty word and the empty set. LaTeX has no \eps, but it is the macro that courses define.
    "ε": "varepsilon eps textepsilon",
    "φ": "varphi",
    "∅": "emptyset varnothing empty O",
    # Arrows and marks
    "→": "to rightarrow longrightarrow textrightarrow shortrightarrow",
    "⇒": "Rightarrow Longrightarrow implies",
    "⇔": "iff Leftrightarrow Longleftrightarrow",
    "↦": "mapsto longmapsto",
    "←": "gets leftarrow longleftarrow textleftarrow",
    "↔": "leftrightarrow longleftrightarrow",
    "⇆": "leftrightarrows rightleftarrows",
    "▷": "triangleright rhd blacktriangleright",
    "∗": "ast textasteriskcentered",
    "⋆": "star bigstar",
    "✓": "checkmark",
    "⊥": "bot perp",
    "⊤": "top",
    "⊢": "vdash",
    "⊣": "dashv",
    "⋄": "diamond",
    "†": "dagger",
    "□": "square Box",
    "△": "triangle bigtriangleup",
    "♭": "flat",
    "␣": "textvisiblespace sqcup",
    "…": "dots ldots cdots dotsc textellipsis",
    "'": "prime",
    # Sets and logic
    "∪": "cup bigcup",
    "∩": "cap",
    "∖": "setminus smallsetminus",
    "∈": "in isin",
    "∋": "ni",
    "∉": "notin",
    "⊆": "subseteq",
    "∀": "forall",
    "∃": "exists",
    "∧": "land wedge",
    "∨": "lor vee",
    "¬": "neg lnot",
    # Arithmetic
    "·": "cdot textperiodcentered",
    "∘": "circ",
    "•": "bullet textbullet",
    "×": "times",
    "⊕": "oplus",
    "≠": "ne neq",
    "≡": "equiv",
    "≔": "coloneqq",
    "≤": "le leq leqslant",
    "≥": "ge geq geqslant",
    "<": "lt textless",
    ">": "gt textgreater",
    "∤": "nmid",
    "ℓ": "ell",
    # Brackets
    "(": "lparen",
    ")": "rparen",
    "[": "lbrack",
    "]": "rbrack",
    "{": "lbrace textbraceleft",
    "}": "rbrace textbraceright",
    "⟨": "langle",
    "⟩": "rangle",
    "⌊": "lfloor",
    "⌋": "rfloor",
    "⌈": "lceil",
    "⌉": "rceil",
    "|": "mid vert lvert rvert textbar",
    # Characters that LaTeX would take for its own
    "\\": "backslash textbackslash",
    "^": "textasciicircum",
    "~": "textasciitilde sim",
    "_": "textunderscore",
    "$": "textdollar",
    ":": "colon",
    "–": "textendash",
    "—": "textemdash",
}
SIGNS = {
    **_SMALL_GREEK,
    **{name.title(): letter.upper() for name, letter in _SMALL_GREEK.items()},
    **{name: sign for sign, names in _NAMES.items() for name in names.split()},
}


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


# These print a word, as \max prints "max".
WORDS = {"bmod": "mod", **{name: name for name in ("mod", "min", "max", "gcd")}}
# These print their argument in another face or frame.
FONTS = _names(
    """mathtt mathrm mathbf mathit mathsf mathcal mathbb mathfrak mathscr mathnormal mathord
    mathbin mathrel mathop boldsymbol bm pmb text texttt textrm textbf textit textsf textsc textsl
    textup textnormal emph mbox hbox fbox boxed ensuremath operatorname underline"""
)
# These change the face of what follows, to the end of its group.
SWITCHES = _names(
    """tt rm bf it sf sc em cal ttfamily rmfamily sffamily bfseries itshape scshape normalfont
    boldmath tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge
    displaystyle textstyle scriptstyle scriptscriptstyle"""
)
# These set the size of the bracket after them.
SIZES = _names(
    """left right middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm
    biggm Biggm"""
)
SPACES = _names(
    """quad qquad thinspace medspace thickspace negthinspace enspace enskip space xspace
    allowbreak hfill hfil strut mathstrut relax noindent centering nonumber notag"""
)
SHORT_SPACES = frozenset(",;:> \n")  # as in \, and \;
# These print nothing, and neither do this many arguments after them. Any further one is printed.
UNPRINTED = {
    **dict.fromkeys(("hspace", "vspace", "phantom", "hphantom", "vphantom", "label", "tag"), 1),
    **dict.fromkeys(("color", "textcolor", "colorbox", "cellcolor", "rowcolor", "noalign"), 1),
    **dict.fromkeys(("raisebox", "scalebox", "rotatebox", "parbox"), 1),
    **dict.fromkeys(("rule", "resizebox", "fcolorbox", "multirow"), 2),
    **dict.fromkeys(("makebox", "framebox", "makecell", "shortstack", "substack", "smash"), 0),
    **dict.fromkeys(("llap", "rlap", "mathllap", "mathrlap"), 0),
}
# These put a mark on their argument, which makes it another name.
ACCENTS = {
    **dict.fromkeys(("bar", "overline"), "\u0304"),
    **dict.fromkeys(("hat", "widehat"), "\u0302"),
    **dict.fromkeys(("tilde", "widetilde"), "\u0303"),
    "dot": "\u0307",
}

COMMAND = re.compile(r"\\(?:[A-Za-z]+|.)", re.DOTALL)
_OPTIONS = r"(?: ?\[[^\]]{0,40}\]){0,3}"
_ARGUMENT = r" ?\{(?:[^{}]|\{[^{}]{0,80}\}){0,200}\}"
_ARGUMENTS = [re.compile(rf"\*?{_OPTIONS}(?:{_ARGUMENT}){{{count}}}") for count in range(3)]


def is_known(name: str) -> bool:
    tables = (SIGNS, WORDS, FONTS, SWITCHES, SIZES, SPACES, UNPRINTED, ACCENTS)
    return any(name in table for table in tables)


def is_word_command(command: str) -> bool:
    """In plain text, a backslash and one letter, as in \\n or \\d, is an escape and not LaTeX."""
    return len(command.removeprefix("\\")) > 1


def unprinted_arguments(name: str, text: str, at: int) -> re.Match[str] | None:
    """What follows a command of `UNPRINTED` and is not printed, as `{1em}` after `\\hspace`."""
    return _ARGUMENTS[UNPRINTED[name]].match(text, at) if name in UNPRINTED else None


def not_known(command: str) -> str:
    """What every reader says of a command that is not in this table."""
    return f"{command[:40]} is not a LaTeX command that we know, and this file does not define it"

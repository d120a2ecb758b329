"""Markdown as HTML. Every tag is written here, and all text is escaped."""

import re
from html import escape

from markdown_it.tree import SyntaxTreeNode

from grader.errors import GraderError
from grader.problems.results.prose import Prose
from grader.render.typesetting import mathjax
from grader.render.typesetting.as_text import inline_text
from grader.render.typesetting.markdown import Document, Piece, breaks_line
from grader.render.typesetting.mathml import Formula, mathml, normalized, read_formula
from grader.render.typesetting.pictures import data_uri

_TAGS = ("p", "ul", "ol", "li", "thead", "tbody", "tr", "th", "td")
_BREAK_AFTER = set("=≠≤≥∈∉⊆∣:∪∩→⇒⟺,")
_SCRIPTS = ("msub", "msup", "msubsup")
_OPENING, _CLOSING = set("([⟨"), set(")]⟩")


def as_html(prose: Prose, keep_tex: bool) -> str:
    document = Document(prose.text)

    def html(node: SyntaxTreeNode) -> str:
        if node.type == "text":
            return "".join(_piece(piece, keep_tex) for piece in document.pieces(node.content))
        if node.type in ("softbreak", "hardbreak"):
            return "<br>" if breaks_line(node) else "\n"
        if node.type == "fence":
            return f"<pre>{escape(document.typed(node.content).rstrip())}</pre>"
        if node.type == "image":
            return _picture(prose, str(node.attrs["src"]), inline_text(document, node))
        inner = "".join(map(html, node.children))
        if node.type == "bold":
            return f"<strong>{inner}</strong>"
        if node.type == "link":  # in a new tab, so that a student does not leave the workbook
            address = escape(node.meta["address"])
            return f'<a href="{address}" target="_blank" rel="noopener noreferrer">{inner}</a>'
        if node.type == "table":
            return f'<div class="scroll"><table class="table">{inner}</table></div>'
        if node.is_root or node.hidden or node.tag not in _TAGS:
            return inner
        kept = (name for name in ("start", "style") if name in node.attrs)
        attributes = "".join(f' {name}="{escape(str(node.attrs[name]))}"' for name in kept)
        return f"<{node.tag}{attributes}>{inner}</{node.tag}>"

    return html(document.root)


def _picture(prose: Prose, address: str, alt: str) -> str:
    try:
        source = data_uri(prose.folder, address)
    except GraderError:  # `check` reports it; a student's result must still be written
        return escape(f"[picture: {alt or address}]")
    return f'<img alt="{escape(alt)}" style="max-width: 100%" src="{source}">'


def _piece(piece: Piece, keep_tex: bool) -> str:
    if piece.kind == "text":
        return escape(piece.content)
    if piece.kind == "code":
        return f"<code>{escape(piece.content)}</code>"
    try:
        formula = read_formula(piece.content)
    except GraderError:
        return f"<code>{escape(piece.typed)}</code>"
    if keep_tex and mathjax.knows(piece.content):
        signs = "$$" if piece.kind == "display" else "$"
        tex = escape(normalized(piece.content))
        return f'<span class="mathjax_process">{signs}{tex}{signs}</span>'
    stretches = "<wbr>".join(mathml(each, piece.kind == "display") for each in _stretches(formula))
    return f'<span class="{piece.kind}">{stretches}</span>'


def _stretches(formula: Formula) -> list[Formula]:
    """Browsers never break a formula across lines, so it is cut where TeX would break it."""
    while formula.tag == "mrow" and len(formula.parts) == 1:
        formula = formula.parts[0]
    if formula.tag != "mrow":
        return [formula]
    rows: list[list[Formula]] = [[]]
    depth = 0
    for part in formula.parts:
        sign = part.parts[0].text if part.tag in _SCRIPTS else part.text  # the ) of (ab)^*
        if sign in _OPENING:
            depth += 1
        elif sign in _CLOSING:
            depth -= 1
        if depth == 0 and part.tag == "mo" and part.text in _BREAK_AFTER:
            rows[-1].append(part._replace(attributes=part.attributes | {"form": "infix"}))
            rows.append([])
        elif depth == 0 and part.tag == "mtext" and part.text.strip("\xa0"):
            *words, last = re.split("(?<=\xa0)", part.text)
            for word in words:
                rows[-1].append(part._replace(text=word))
                rows.append([])
            rows[-1].append(part._replace(text=last))
        else:
            rows[-1].append(part)
    return [formula._replace(parts=row) for row in rows if row]

"""Markdown as plain text, for a terminal or a comment."""

import textwrap

from markdown_it.tree import SyntaxTreeNode

from grader.errors import GraderError
from grader.problems.results.prose import Prose
from grader.render.typesetting.markdown import Document, Piece
from grader.render.typesetting.math_text import math_text
from grader.render.typesetting.mathml import read_formula


def as_text(prose: Prose) -> str:
    document = Document(prose.text)
    return "\n\n".join(_block(document, node) for node in document.root.children)


def _block(document: Document, node: SyntaxTreeNode) -> str:
    if node.type == "fence":
        return textwrap.indent(document.typed(node.content).rstrip(), "    ")
    if node.type == "table":
        return _table(document, node)
    if node.type not in ("bullet_list", "ordered_list"):
        return inline_text(document, node)
    items = []
    for number, item in enumerate(node.children, int(node.attrs.get("start", 1))):
        mark = "- " if node.type == "bullet_list" else f"{number}. "
        body = "\n".join(_block(document, each) for each in item.children)
        items.append(mark + textwrap.indent(body, " " * len(mark)).lstrip())
    return "\n".join(items)


def _table(document: Document, table: SyntaxTreeNode) -> str:
    rows = [
        [inline_text(document, cell) for cell in row.children]
        for part in table.children
        for row in part.children
    ]
    widths = [max(map(len, column)) for column in zip(*rows)]
    rows.insert(1, ["-" * width for width in widths])
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def inline_text(document: Document, parent: SyntaxTreeNode) -> str:
    text = ""
    for node in parent.children:
        if node.type == "text":
            text += "".join(map(_piece, document.pieces(node.content)))
        elif node.type == "image":
            text += f"[picture: {inline_text(document, node) or node.attrs['src']}]"
        elif node.type == "link":
            words, address = inline_text(document, node), node.meta["address"]
            text += address if words == address else f"{words} ({address})"
        elif node.type in ("softbreak", "hardbreak"):
            text += "\n"
        else:
            text += inline_text(document, node)
    return text.replace("\xa0", " ")


def _piece(piece: Piece) -> str:
    if piece.kind in ("text", "code"):
        return piece.content
    try:
        return math_text(read_formula(piece.content))
    except GraderError:
        return piece.typed

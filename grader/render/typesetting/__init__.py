"""Prose as safe HTML or as plain text.

A package imports this module on a bare Python, so the Markdown libraries are imported late.
"""

from functools import lru_cache
from html import escape

from grader.phrases import printable
from grader.problems.results.prose import Prose


@lru_cache(maxsize=512)  # a class's result pages all show the same prompts
def prose_html(prose: Prose, keep_tex: bool = False) -> str:
    """Block elements that run no script and fetch nothing, for a box of the class "markdown".

    With `keep_tex`, formulas are left for MathJax, each in a span of the class "mathjax_process".
    """
    if not prose:
        return ""
    if not prose.is_markdown:
        text = escape(printable(prose.text, keep="\n\t"))
        return f'<p style="white-space: pre-line">{text}</p>'
    from grader.render.typesetting.as_html import as_html

    return as_html(prose, keep_tex)


@lru_cache(maxsize=512)
def prose_text(prose: Prose) -> str:
    """For a terminal or a comment. Plain prose comes back as it was typed."""
    if not (prose and prose.is_markdown):
        return prose.text
    if prose.as_text is not None:
        return prose.as_text
    from grader.render.typesetting.as_text import as_text

    return as_text(prose)

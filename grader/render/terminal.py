"""Lines on a terminal, with rich. They go in as text objects, so nothing is read as markup."""

import sys
from collections.abc import Iterable

from grader.render.stand_ins import fitted
from grader.render.text import Line, plain

_STYLES = {"code": "", "caret": "bold red"}


def show(lines: Iterable[Line], error: bool = False) -> None:
    """Colour and wrap for a terminal; in a pipe, write each line whole and plain."""
    stream = sys.stderr if error else sys.stdout
    if not stream.isatty():
        stream.write(plain(lines))
        stream.flush()
        return
    from rich.console import Console
    from rich.text import Text

    console = Console(file=stream, highlight=False)
    for text, style, indent in fitted(lines, stream.encoding or "utf-8"):
        whole = Text(text, _STYLES.get(style, style))
        for part in [whole] if style in _STYLES else whole.wrap(console, console.width - indent):
            part.rstrip()
            console.print(Text(" " * indent) + part, soft_wrap=True)

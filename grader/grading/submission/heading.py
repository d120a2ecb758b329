"""The comment in which a file from the workbook says which homework it is for."""

from grader.answers.documents.source import Source
from grader.errors import Message
from grader.phrases import quote

_FOR = "# These answers are for: "  # as workbook/web/yaml/file.js writes it


def other_homework(source: Source, title: str) -> list[Message]:
    """For a file with ids that are unknown here. A title alone proves nothing, as it may change."""
    for row, line in enumerate(source.lines[:2]):
        named = line.removeprefix(_FOR).strip()
        if line.startswith(_FOR) and not " ".join(title.split()).startswith(named):
            text = f"this file was saved from {quote(named)}, and this is {quote(title)}; "
            text += "is it the right file?"
            return [Message("other-homework", text, source.place(row, 0, len(line)))]
    return []

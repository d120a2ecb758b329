"""The bank's overview and a search's results, as lines in columns."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence

from grader.authoring.bank.catalog import Listed, by_topic
from grader.phrases import plural
from grader.render.text import Line

_NARROWEST_COLUMN = 16


def overview(bank: Sequence[Listed], width: int | None) -> list[Line]:
    topics = by_topic(bank)
    rows = [(topic.name, f"{len(found):>2}", topic.title) for topic, found in topics.items()]
    return [
        Line(f"{plural(len(bank), 'problem')} in {plural(len(topics), 'folder')}", "bold"),
        *_columns(rows, width),
        Line(""),
        Line(f"Types: {_tally(each.type for each in bank)}"),
        Line(f"Difficulty, model-labelled: {_tally(each.difficulty for each in bank)}"),
    ]


def results(bank: Sequence[Listed], found: Sequence[Listed], width: int | None) -> list[Line]:
    """Under their topics, each by the shortest name that `--show` takes."""
    uses = Counter(each.id.casefold() for each in bank)
    lines = []
    for topic, problems in by_topic(found).items():
        rows = [
            (p.id if uses[p.id.casefold()] == 1 else p.full_name, p.type, p.difficulty, p.summary)
            for p in problems
        ]
        lines += [Line(""), Line(f"{topic.name}: {topic.title}", "bold")]
        lines += _columns(rows, width)
    return lines[1:]


def _tally(names: Iterable[str]) -> str:
    return ", ".join(f"{name} ({count})" for name, count in Counter(names).most_common())


def _columns(rows: Sequence[Sequence[str]], width: int | None) -> list[Line]:
    """The last column wraps within itself, if there is a `width` that leaves it room."""
    widths = [max(map(len, column)) + 2 for column in zip(*rows)][:-1]
    margin = 2 + sum(widths)
    room = width - margin if width else 0
    lines = []
    for *cells, last in rows:
        first, *rest = textwrap.wrap(last, room) if room >= _NARROWEST_COLUMN else [last]
        lines.append(Line("".join(map(str.ljust, cells, widths)) + first, indent=2))
        lines += [Line(each, indent=margin) for each in rest]
    return lines

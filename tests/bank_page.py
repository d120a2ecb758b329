"""The tables of docs/bank.md, made from the bank. Run this module to write them into the page."""

from grader.authoring.bank.catalog import by_topic, read_bank
from tests.support import ROOT

PAGE = ROOT / "docs" / "bank.md"


def tables():
    for topic, problems in by_topic(read_bank()).items():
        yield f"\n## {topic.title}\n\n"
        yield f"In [`{topic.name}`](../assignments/{topic.name}/assignment.yaml).\n\n"
        yield "| Problem | Type | Difficulty | Summary |\n|---|---|---|---|\n"
        for each in problems:
            yield f"| `{each.id}` | {each.type} | {each.difficulty} | {each.summary} |\n"


def true_page():
    """The prose above the first topic stays as it is."""
    first, *rest = tables()
    return PAGE.read_text("utf-8").partition(first)[0] + first + "".join(rest)


if __name__ == "__main__":
    PAGE.write_text(true_page(), "utf-8")

import re

import grader
from tests.support import BANK, ROOT


def listed():
    """The page's rows: folder, id, type, difficulty and language."""
    page = (ROOT / "docs" / "bank.md").read_text("utf-8")
    for section in page.split("\n## ")[1:]:
        folder = re.search(r"assignments/([^/]+)/assignment\.yaml", section)[1]
        for cells in re.findall(r"(?m)^\| `(.+?)` \| (.*?) \| (.*?) \| (.*?) \|$", section):
            yield folder, *cells


def test_the_page_lists_exactly_the_banks_problems():
    problems = [
        (path.parent.name, each.id, each.type)
        for path in BANK
        for each in grader.load_assignment(path).problems
    ]
    assert len(problems) >= 150
    assert sorted(row[:3] for row in listed()) == sorted(problems)


def test_every_row_has_a_difficulty_and_a_language():
    assert {difficulty for *_, difficulty, _ in listed()} == {"easy", "medium", "hard"}
    assert all(language for *_, language in listed())

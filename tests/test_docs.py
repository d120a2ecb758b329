import re

import pytest

from tests.doc_examples import PAGES, blocks_of, matches, stale_examples
from tests.support import ROOT

every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@every_page
def test_the_examples_print_what_the_page_shows(page):
    """`python -m tests.doc_examples` writes the new output into the pages."""
    for stale in stale_examples(page.read_text("utf-8")):
        assert stale.shown == stale.printed, stale.line


@every_page
def test_the_page_is_listed(page):
    index = ROOT / ("docs/credit.md" if page.name.startswith("credit-") else "README.md")
    assert page == index or f"{page.name})" in index.read_text("utf-8")


@every_page
def test_no_example_escapes_the_tests(page):
    for block in blocks_of(page.read_text("utf-8")):
        if block.language == "console":
            assert "untested" not in block.marks
        elif not block.file:
            assert not re.search(r"(?m)^([✓✗$] |Total  )", block.body), "use a console block"


@every_page
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    for target, heading in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / (target or page.name)
        assert path.exists()
        if heading:
            assert heading in map(anchor, re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8")))


def anchor(heading):
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def test_the_readmes_commands_are_the_ones_that_are_run():
    shown, grading, testing = (each.body for each in blocks_of(PAGES[0].read_text("utf-8")))
    assert grading.rstrip().endswith(shown.splitlines()[0].removeprefix("$ "))
    assert testing.rstrip() in (ROOT / ".ci/run").read_text("utf-8")


def test_the_architectures_example_is_real_code():
    real = iter((ROOT / "grader/problems/types/counterexample.py").read_text("utf-8").splitlines())
    blocks = blocks_of((ROOT / "docs/architecture.md").read_text("utf-8"))
    (example,) = (each.body for each in blocks if each.language == "python")
    assert all(line in real for line in example.splitlines())


def test_a_changed_output_is_noticed():
    page = "```yaml file=a.yaml\nregex: a*\n```\n\n```console\n$ grader run a.yaml aa\n{}\n```\n"
    (stale,) = stale_examples(page.format("reject"))
    assert stale.printed.startswith("accept")
    assert stale_examples(page.format(stale.printed.rstrip())) == []


def test_dots_stand_for_whole_lines():
    assert matches("one\n…\nfour\n", "one\ntwo\nthree\nfour\n")
    assert not matches("one\n…\nfour\n", "one\ntwo\nfour\nfive\n")
    assert not matches("…\nour\n", "one\nfour\n")

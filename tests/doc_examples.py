"""Runs the examples in the manual. To write their real output into a page:

    python -m tests.doc_examples docs/credit.md

A page's code blocks are taken in order, in a new folder that has a clone's `assignments` and `docs`.

| The block opens with | What is done |
|---|---|
| ```yaml file=hw/a.yaml | It is saved under that name. Any language will do. |
| ```console | Each line after `$ ` is run, and must print the lines under it. A line `…` is any lines. |
| ```sh | Each line is run, and must succeed. |
| ```python | It is run, unless it is saved. |
| ```sh untested | Nothing. This is for what needs another machine or tool, and for excerpts. |
"""

import contextlib
import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from tests.support import ROOT, command, write_files

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
_BLOCK = re.compile(r"(?ms)^(?P<fence>`{3,})(?P<info>[^\n`]*)\n(?P<body>.*?)^(?P=fence)$")
_EXCHANGE = re.compile(r"(?m)^\$ (?P<line>.*)\n(?P<shown>(?:(?!\$ ).*\n)*)")
_BUG = 3


class Block(NamedTuple):
    language: str
    marks: list[str]
    body: str
    start: int  # of the body, in the page

    @property
    def file(self):
        return next((each[5:] for each in self.marks if each.startswith("file=")), None)


class Stale(NamedTuple):
    """A command that does not print what the page shows."""

    line: str
    shown: str
    printed: str
    start: int  # of what is shown, in the page


def blocks_of(text):
    for found in _BLOCK.finditer(text):
        language, *marks = found["info"].split() or [""]
        yield Block(language, marks, found["body"], found.start("body"))


def saved_file(page, name):
    """The first block that a page saves under this name."""
    text = (ROOT / "docs" / page).read_text("utf-8")
    return next(each.body for each in blocks_of(text) if each.file == name)


def run(line):
    """The exit code, and what a terminal would show. Our own command runs in this process."""
    program, *arguments = shlex.split(line, comments=True)
    if program != "grader":
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        done = subprocess.run(
            line, shell=True, env=os.environ | {"PATH": path}, capture_output=True, encoding="utf-8"
        )
        return done.returncode, done.stdout + done.stderr
    if arguments[-2:-1] not in ([">"], [">>"]):
        done = command(*arguments)
        return done.exit_code, done.output
    *arguments, sign, target = arguments
    done = command(*arguments)
    with open(target, {">": "w", ">>": "a"}[sign], encoding="utf-8") as file:
        file.write(done.stdout)
    return done.exit_code, done.stderr


def as_seen(output):
    """Without what no reader sees: a byte order mark, and spaces at the end of a line."""
    return "".join(line.rstrip() + "\n" for line in output.lstrip("\ufeff").rstrip().splitlines())


def matches(shown, printed):
    lines = as_seen(shown).splitlines(keepends=True)
    pattern = "".join(r"(?:.*\n)*?" if each.strip() == "…" else re.escape(each) for each in lines)
    return re.fullmatch(pattern, as_seen(printed)) is not None


def _stale_in(block):
    if block.file:
        write_files(Path(), {block.file: block.body})
    elif block.language == "python":
        exec(block.body, {})
    elif block.language == "sh":
        for line in block.body.splitlines():
            code, printed = run(line)
            assert code == 0, f"{line}\n{printed}"
    elif block.language == "console":
        assert block.body.startswith("$ "), block.body
        for each in _EXCHANGE.finditer(block.body):
            code, printed = run(each["line"])
            assert code != _BUG, printed
            if not matches(each["shown"], printed):
                start = block.start + each.start("shown")
                yield Stale(each["line"], each["shown"], as_seen(printed), start)


@contextlib.contextmanager
def _in_a_new_clone():
    before = Path.cwd()
    with tempfile.TemporaryDirectory() as folder:
        for name in ("assignments", "docs"):
            Path(folder, name).symlink_to(ROOT / name)
        os.chdir(folder)
        try:
            yield
        finally:
            os.chdir(before)


def stale_examples(text):
    tested = [block for block in blocks_of(text) if "untested" not in block.marks]
    with _in_a_new_clone():
        return [stale for block in tested for stale in _stale_in(block)]


def update(page):
    """An output with lines left out is not replaced, since a person chose those lines."""
    text = page.read_text("utf-8")
    for line, shown, printed, start in reversed(stale_examples(text)):
        if "…" in map(str.strip, shown.splitlines()):
            print(f"{page}: choose the lines to show again, from:\n$ {line}\n{printed}")
        else:
            print(f"{page}: updated: {line}")
            text = text[:start] + printed + text[start + len(shown) :]
    page.write_text(text, "utf-8")


if __name__ == "__main__":
    for each in map(Path, sys.argv[1:] or PAGES):
        update(each)

"""A small class on Canvas, with a written problem, for the tests of marks and the review page."""

import csv
from pathlib import Path
from typing import NamedTuple

from tests.support import command, problem, write_files

RUBRIC = [{"for": "Base case", "points": 1}, {"for": "Step, from $n$ to $n+1$", "points": 3}]
PROBLEMS = [
    problem("p", "regex", "a*"),
    problem(
        "why", "manual", None, points=4, prompt="Why?", rubric=RUBRIC, solution="By induction."
    ),
]


def answers(p="a*", why="It is so."):
    return f"answers:\n  p: {p}\n" + (f"  why:\n    text: |\n      {why}\n" if why else "")


def upload(user, name="answers.yaml", number=0):
    return f"student{'abcdefghij'[user % 10]}_{user}_{9000 + 10 * user + number}_{name}"


class Staff(NamedTuple):
    assignment: Path
    folder: Path

    @property
    def out(self):
        return self.folder / "out"

    def batch(self, *marks, files=(), options=()):
        """Each of `marks` is a file, or the rows of one."""
        write_files(self.folder / "in", dict(files))
        arguments = []
        for number, each in enumerate(marks):
            if not isinstance(each, Path):
                has_header = isinstance(each, bytes) or "points" in each.lower()
                content = each if has_header else f"student,problem,points,comment\n{each}"
                each = write_files(self.folder, {f"m{number}.csv": content}) / f"m{number}.csv"
            arguments += ["--marks", each]
        return command(
            "batch", self.assignment, self.folder / "in", "-o", self.out, *arguments, *options
        )

    def rows(self, name):
        with (self.out / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def totals(self):
        return {
            row.get("id") or row["student"]: float(row["total"]) for row in self.rows("grades.csv")
        }

    def imported(self):
        rows = self.rows("canvas.csv") if (self.out / "canvas.csv").exists() else []
        return {row["ID"]: float(row["Test"]) for row in rows if row["ID"]}

    def text(self, name):
        return (self.out / name).read_text("utf-8-sig")

"""Oversized and growing tables, drawings and LaTeX: python -m tests.benchmarks.formats"""

import itertools
import json
import tempfile
import timeit
from functools import partial
from pathlib import Path

import grader
from tests.benchmarks.measure import process
from tests.large import dot, latex, tables
from tests.support import EVEN_A, Course, problem


def oversized(course, part):
    path, runs = course.path(problem("big", "language"), problem("small")), []
    for build in part.OVERSIZED.values():
        file, content = build()
        submission = course.submission({f"big{Path(file).suffix}": content, "small.yaml": EVEN_A})
        runs.append(process("-m", "grader", "grade", path, submission, "--format", "json", cap=768))
        big, small = (each["status"] for each in json.loads(runs[-1].output)["problems"])
        assert (big != "error", small) == (True, "correct"), file
    slowest, largest = max(run.seconds for run in runs), max(run.megabytes for run in runs)
    print(f"{part.__name__}: {len(runs)} oversized, at most {slowest:.1f} s and {largest:.0f} MB")


def seconds(course, build, size):
    assignment = course.assignment(problem("big", reference=f"((a|b){{{size}}})*"))
    file, content = build(size)
    grade = partial(
        grader.grade, assignment, course.submission({f"big{Path(file).suffix}": content})
    )
    assert grade().score == 10
    return min(timeit.repeat(grade, number=1, repeat=3))


def main():
    with tempfile.TemporaryDirectory() as scratch:
        course = Course(Path(scratch), itertools.count())
        for part in (tables, dot, latex):
            for name, build in part.SIZED.items():
                usual, tenfold = (seconds(course, build, size) for size in (500, 5000))
                print(f"{name}: {usual:.3f} s, tenfold {tenfold:.3f} s ({tenfold / usual:.1f}×)")
            oversized(course, part)


if __name__ == "__main__":
    main()

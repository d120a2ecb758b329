"""A whole class, and start-up: python -m tests.benchmarks.course"""

import compileall
import csv
import tempfile
from pathlib import Path

import grader
from tests.benchmarks.measure import process, report
from tests.classroom import write_class
from tests.support import HW1


def batch(folder, students, *options):
    assignment, submissions, right = write_class(folder / str(students), students)
    run = process(
        "-m", "grader", "batch", assignment, submissions, "-o", folder / "out", *options, rounds=3
    )
    with (folder / "out/grades.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file))[1:]
    assert {row[0]: [cell == "10" for cell in row[2:]] for row in rows} == right
    return run, assignment, submissions


def main():
    compileall.compile_dir(Path(grader.__file__).parent, quiet=1)  # as an installation does
    with tempfile.TemporaryDirectory() as scratch:
        small, assignment, submissions = batch(Path(scratch), 2000)
        script = process("-m", "tests.benchmarks.plain_script", assignment, submissions, rounds=3)
        alone, _, _ = batch(Path(scratch), 2000, "--jobs", 1)
        for name, run, target in (
            ("2,000 students, against the script", small, 5),
            ("the same with --jobs 1", alone, 3),
        ):
            times = (f"{each.seconds:.2f} s" for each in (run, script))
            report(name, *times, script.seconds / run.seconds, target)
        large, _, _ = batch(Path(scratch), 20_000)
    times = (f"{each.seconds:.2f} s" for each in (large, small))
    report("20,000 against 2,000: time", *times, large.seconds / small.seconds, 11, at_most=True)
    sizes = (f"{each.megabytes:.0f} MB" for each in (large, small))
    report(
        "20,000 against 2,000: memory", *sizes, large.megabytes / small.megabytes, 2, at_most=True
    )
    ours = process(
        "-m",
        "grader",
        "grade",
        HW1 / "assignment.yaml",
        HW1 / "flawed.yaml",
        "--format",
        "json",
        rounds=20,
    )
    theirs = process("-c", "import yaml, automata.fa.dfa", rounds=20)
    times = (f"{each.seconds:.3f} s" for each in (ours, theirs))
    report(
        "grade, against importing the peer",
        *times,
        ours.seconds / theirs.seconds,
        1.3,
        at_most=True,
    )


if __name__ == "__main__":
    main()

"""A whole class, and start-up: python -m tests.benchmarks.course"""

import compileall
import csv
import tempfile
from pathlib import Path

import grader
from tests.benchmarks.measure import process, report
from tests.classroom import JFLAP, YAML_LAYOUTS, write_class
from tests.support import HW1

ROUNDS = 3


def batch(folder, written, *options):
    assignment, submissions, right = written
    run = process("-m", "grader", "batch", assignment, submissions, "-o", folder / "out", *options)
    with (folder / "out/grades.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file))[1:]
    assert {row[0]: [cell == "10" for cell in row[2:]] for row in rows} == right
    return run


def script(written):
    assignment, submissions, right = written
    run = process("-m", "tests.benchmarks.plain_script", assignment, submissions)
    rows = csv.reader(run.output.splitlines())
    assert {row[0]: [cell == "right" for cell in row[1:]] for row in rows} == right
    return run


def against_the_script(name, folder, written, target, *options):
    """The two take turns, so that a slow spell of the machine falls on both."""
    rounds = [(batch(folder, written, *options), script(written)) for _ in range(ROUNDS)]
    ours, theirs = map(min, zip(*rounds))
    times = (f"{each.seconds:.2f} s" for each in (ours, theirs))
    report(name, *times, theirs.seconds / ours.seconds, target)
    return ours


def main():
    compileall.compile_dir(Path(grader.__file__).parent, quiet=1)  # as an installation does
    with tempfile.TemporaryDirectory() as scratch:
        folder, runs = Path(scratch), {}
        for number, layout in enumerate([*YAML_LAYOUTS, JFLAP]):
            written = write_class(folder / str(number), 2000, layout=layout)
            target = 4 if layout in YAML_LAYOUTS else None
            runs[layout] = against_the_script(f"2,000 students, {layout}", folder, written, target)
        written = write_class(folder / "alone", 2000)
        against_the_script("flow rows with --jobs 1", folder, written, None, "--jobs", 1)
        small, large = runs["flow rows"], batch(folder, write_class(folder / "large", 20_000))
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

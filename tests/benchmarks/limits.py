"""Oversized answers, and growth below the limits: python -m tests.benchmarks.limits"""

import gc
import itertools
import json
import tempfile
import timeit
from pathlib import Path

import grader
from tests import oversized
from tests.benchmarks.measure import process
from tests.support import EVEN_A, Course, problem

WITHOUT_LIBYAML = "import yaml; del yaml.CBaseLoader; import grader.cli; grader.cli.main()"
GROWING = {
    "YAML DFA, by states": (oversized.chain, 500),
    "JFLAP DFA, by states": (oversized.chain_jff, 500),
    "regex, by characters": (lambda size: "regex: " + "(b|ab*a)*" * (size // 9), 2000),
}


def main():
    with tempfile.TemporaryDirectory() as scratch:
        course = Course(Path(scratch), itertools.count())
        path = course.path(problem("big", "language"), problem("small"))
        for name, build in (oversized.REFUSED | oversized.HARD).items():
            file, content = build()
            submission = course.submission({file: content, "small.yaml": EVEN_A})
            run = process("-m", "grader", "grade", path, submission, "--format", "json", cap=768)
            big, small = (each["status"] for each in json.loads(run.output)["problems"])
            print(
                f"{name:<22} {run.seconds:5.2f} s {run.megabytes:4.0f} MB  {big}, beside it: {small}",
                flush=True,
            )
        for states in (5000, 19_000):
            submission = course.submission({"big.yaml": oversized.chain(states)})
            run = process("-c", WITHOUT_LIBYAML, "grade", path, submission)
            print(f"{states:,} states without libyaml, as in a package: {run.seconds:.2f} s")
        assignment = grader.load_assignment(path)
        for name, (build, size) in GROWING.items():
            folders = [course.submission({"big.txt": build(each)}) for each in (size, 10 * size)]
            usual, tenfold = (
                min(
                    timeit.repeat(
                        lambda each=each: grader.grade(assignment, each), gc.enable, number=1
                    )
                )
                for each in folders
            )
            print(
                f"{name:<22} {size:,}: {usual:.3f} s, {10 * size:,}: {tenfold:.3f} s ({tenfold / usual:.1f}×)"
            )


if __name__ == "__main__":
    main()

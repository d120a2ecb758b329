"""Measuring a whole process, on Linux."""

import subprocess
import sys
from typing import NamedTuple

# A child inherits its parent's peak memory, so a small process in between does the measuring.
_LAUNCHER = """
import os, resource, sys, time
cap, *command = sys.argv[1:]
if int(cap):
    resource.setrlimit(resource.RLIMIT_AS, (int(cap) << 20,) * 2)
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(command[0], command, os.environ), 0)
print(f"\\n{time.perf_counter() - start} {usage.ru_maxrss / 1024}")
sys.exit(status != 0)
"""


class Measured(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest single process
    output: str


def process(*arguments, rounds=1, cap=0):
    """The fastest of `rounds` runs of Python with these arguments; `cap` limits megabytes."""
    runs = []
    for _ in range(rounds):
        command = [
            sys.executable,
            "-S",
            "-c",
            _LAUNCHER,
            str(cap),
            sys.executable,
            *map(str, arguments),
        ]
        printed = subprocess.run(
            command, stdout=subprocess.PIPE, check=True, encoding="utf-8"
        ).stdout
        output, _, figures = printed.rstrip().rpartition("\n")
        runs.append(Measured(*map(float, figures.split()), output))
    return min(runs)


def report(name, ours, theirs, ratio, target, at_most=False):
    line = f"{name:<44} {ours:>9} {theirs:>9} {ratio:6.2f}×"
    if target:
        is_met = ratio <= target if at_most else ratio >= target
        line += (
            f"  ({'at most' if at_most else 'at least'} {target}×: {'met' if is_met else 'MISSED'})"
        )
    print(line, flush=True)

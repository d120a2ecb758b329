"""What lazy answers and single slips earn over the bank: python -m tests.benchmarks.credit [TYPE…]"""

import random
import sys
from statistics import mean

from tests import strategies_turing
from tests.strategies import LAZY, bank, lazy_shares, results, slip_shares


def print_row(kind, problems):
    lazy = lazy_shares(kind, problems)
    every = [share for each in lazy.values() for share in each]
    best = max(lazy, key=lambda name: mean(lazy[name]))
    slips = [share for each in slip_shares(kind, problems).values() for share in each]
    print(
        f"| `{kind}` | {len(every)} | {mean(every):.0%} | {mean(lazy[best]):.0%}: {best} "
        f"| {len(slips)} | {mean(slips):.0%} | {min(slips):.0%} |"
    )


def print_turing_slips(what, make, problems):
    """A Turing machine may also be too slow to judge, and not every pair of changes is tried."""
    wrong = [
        result
        for assignment, problem in problems
        if problem.type == "turing" and not problem.id.startswith("fix-")
        for result in results(assignment, problem, make(problem, random.Random(problem.id)))
        if result.status != "correct"
    ]
    shares = [each.score / each.max_score for each in wrong]
    too_large = sum(each.status == "too_large" for each in wrong)
    print(
        f"{len(wrong)} Turing machines with {what}: mean {mean(shares):.0%}, "
        f"{shares.count(0)} earn nothing, of which {too_large} are too_large"
    )


def main(kinds):
    problems = list(bank())
    print("| Type | Lazy answers | Mean | Best strategy | Slips | Mean | Least |")
    print("|---|---|---|---|---|---|---|")
    for kind in kinds:
        print_row(kind, problems)
    if "turing" in kinds:
        print_turing_slips("one slip", strategies_turing.slips, problems)
        print_turing_slips("two slips", strategies_turing.double_slips, problems)


if __name__ == "__main__":
    main(sys.argv[1:] or list(LAZY))

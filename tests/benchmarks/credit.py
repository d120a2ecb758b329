"""What lazy answers and single slips earn over the bank: python -m tests.benchmarks.credit"""

from statistics import mean

from tests.strategies import LAZY, bank, lazy_shares, slip_shares


def main():
    problems = list(bank())
    print("| Type | Lazy answers | Mean | Best strategy | Slips | Mean | Least |")
    print("|---|---|---|---|---|---|---|")
    for kind in LAZY:
        lazy = lazy_shares(kind, problems)
        every = [share for each in lazy.values() for share in each]
        best = max(lazy, key=lambda name: mean(lazy[name]))
        slips = [share for each in slip_shares(kind, problems).values() for share in each]
        print(
            f"| `{kind}` | {len(every)} | {mean(every):.0%} | {mean(lazy[best]):.0%}: {best} "
            f"| {len(slips)} | {mean(slips):.0%} | {min(slips):.0%} |"
        )


if __name__ == "__main__":
    main()

"""Answers past the limits. Each builder gives the file's name and content, for the problem "big"."""

from tests.support import jff, zipped


def chain(count):
    rows = "".join(f"  s{n}: {{a: s{(n + 1) % count}, b: s{n}}}\n" for n in range(count))
    return f"start: s0\naccept: [{', '.join(f's{n}' for n in range(0, count, 2))}]\ntransitions:\n{rows}"


def chain_jff(count):
    states = [f"{n}{' initial' * (n == 0)}{' final' * (n % 2 == 0)}" for n in range(count)]
    return jff(states, [m for n in range(count) for m in ((n, "a", (n + 1) % count), (n, "b", n))])


def _aliases():
    return "x0: &x0 [a, a]\n" + "".join(f"x{n + 1}: &x{n + 1} [*x{n}, *x{n}]\n" for n in range(60))


def _entities():
    entities = "".join(f'<!ENTITY e{n + 1} "&e{n};&e{n};">' for n in range(40))
    return f'<!DOCTYPE structure [<!ENTITY e0 "a">{entities}]><structure>&e40;</structure>'


def _doubling():
    return (
        "regex: |\n  A0 = a\n" + "".join(f"  A{n + 1} = A{n} A{n}\n" for n in range(60)) + "  A60"
    )


def _cycles():
    """Counters with prime periods: few states, a vast DFA, and no sets that contain each other."""
    primes = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29)
    return "regex: " + "|".join(f"([ab]{{{p}}})*[ab]{{1,{p - 1}}}" for p in primes)


REFUSED = {
    "huge file": lambda: ("big.yaml", "# " + "x" * 20_000_000),
    "huge list": lambda: ("big.yaml", "accept: [" + "a," * 1_400_000 + "]"),
    "many lines": lambda: ("big.yaml", "a: b\n" * 1_500_000),
    "aliases": lambda: ("big.yaml", _aliases()),
    "deep brackets": lambda: ("big.yaml", "start: " + "[" * 500_000),
    "deep dashes": lambda: ("big.yaml", "start:\n" + "- " * 500_000 + "a"),
    "entities": lambda: ("big.jff", _entities()),
    "deep XML": lambda: ("big.jff", "<structure>" + "<a>" * 2_000_000),
    "counts": lambda: ("big.yaml", "regex: ((a{999}){999}){999}"),
    "definitions": lambda: ("big.yaml", _doubling()),
    "long regex": lambda: ("big.yaml", "regex: " + "(a|b)" * 400_000),
    "many states": lambda: ("big.yaml", chain(30_000)),
    "zip bomb": lambda: ("big.zip", zipped({"big.yaml": b" " * 100_000_000})),
}
# These must end quickly too, but may well get a verdict.
HARD = {
    "subset blow-up": lambda: ("big.yaml", "regex: (a|b)*a(a|b){40}"),
    "wide blow-up": lambda: ("big.yaml", "regex: (a|b)*a(a|b){9000}"),
    "prime cycles": lambda: ("big.yaml", _cycles()),
    "optional symbols": lambda: ("big.yaml", "regex: " + "a?b?" * 7000),
    "wrong 5,000 states": lambda: ("big.yaml", chain(5001)),
}

"""Lazy answers and single slips for the proofs that a language is not context-free."""

from grader.problems.types.not_context_free.wording import document
from grader.theory.patterns.five_parts.search import neighbours


def lazy(problem, rng):
    symbols = problem.target.symbols

    def some():
        exponents = ["p", "p", "(p+1)", "(2p)", "1"]
        count = rng.randint(1, 4)
        return " ".join(f"{rng.choice(symbols)}^{rng.choice(exponents)}" for _ in range(count))

    for count in (2, 3):
        word = " ".join(f"{each}^p" for each in symbols[:count])
        yield "a fixed guess", {"word": word, "pump": 2}
        yield "every pump", {"word": word, "pump": list(range(8))}
    for _ in range(4):
        yield "a random answer", {"word": some(), "pump": rng.choice([0, 2, [0, 2]])}


def slips(problem, rng):
    near = list(neighbours(problem.found_proof, problem.target.symbols))
    yield from map(document, rng.sample(near, min(4, len(near))))

"""Lazy answers and single slips for `closure` problems."""

from grader.limits import Budget
from grader.theory.closure.changes import one_word_changes
from grader.theory.closure.tokens import spelled


def document(problem, construction):
    found = {"for": "; ".join(spelled(each.tokens) for each in problem.reference.declarations)}
    for role in ("start", "accept", "transitions"):
        found[role] = [spelled(line.tokens) for line in construction.lines if line.role == role]
    return found


def lazy(problem, rng):
    n = rng.choice("12") if problem.dfas == 2 else ""
    given = {
        "for": f"p, q in Q{n}; x in Σ",
        "start": f"s{n}",
        "accept": f"q if q in F{n}",
        "transitions": [f"q, x -> δ{n}(q, x)"],
    }
    yield "the given DFA", given
    yield "every state accepts", given | {"accept": "q"}
    yield "no state accepts", given | {"accept": []}
    yield "one state", given | {"start": "all", "accept": "all", "transitions": ["all, x -> all"]}
    states = ["p", "q", f"s{n}", f"δ{n}(q, x)", "new"]
    for _ in range(3):
        moves = [
            f"{rng.choice(states)}, {rng.choice(['x', 'ε'])} -> {rng.choice(states)}"
            for _ in range(2)
        ]
        yield "random transitions", given | {"transitions": moves}


def slips(problem, rng, count=3):
    """Some are still right: a variable may be exchanged for one that the line does not use."""
    changes = list(one_word_changes(problem.reference.construction, Budget()))
    for change in rng.sample(changes, min(count, len(changes))):
        yield document(problem, change.result)

"""A made-up class: five problems, varied state names, and a slip or two in two answers of five."""

import random
from dataclasses import replace

import grader
from grader.automata.nfa import from_dfa
from tests.support import build_nfa, compiled, write_files

_THIRD_LAST = [
    (0, "a", 0),
    (0, "b", 0),
    (0, "b", 1),
    *((n, s, n + 1) for n in (1, 2) for s in "ab"),
]
REFERENCES = {
    "contains-aba": ("dfa", "(a|b)*aba(a|b)*"),
    "third-last": ("dfa", "(a|b)*b(a|b)(a|b)"),
    "a-by-5": ("dfa", "(b|ab*ab*ab*ab*a)*"),
    "contains-abbab": ("dfa", "(a|b)*abbab(a|b)*"),
    "third-last-nfa": ("nfa", "(a|b)*b(a|b)(a|b)"),
}
ASSIGNMENT = "title: Homework 3\nalphabet: [a, b]\nproblems:\n" + "".join(
    f"  - {{id: {name}, type: {kind}, points: 10, reference: {{regex: '{regex}'}}}}\n"
    for name, (kind, regex) in REFERENCES.items()
)


def _model(kind, regex):
    if kind == "nfa":
        return build_nfa(4, [0], [3], _THIRD_LAST)
    return from_dfa(grader.canonical(grader.parse_regex(regex, "ab")))


def _typed(rng, nfa):
    prefix = rng.choice(["q", "s", "state", "Q", "n_"])
    names = [f"{prefix}{number}" for number in rng.sample(range(30), len(nfa.names))]
    lines = [
        f"start: {names[0]}",
        f"accept: [{', '.join(names[s] for s in sorted(nfa.accepting))}]",
        "transitions:",
    ]
    for state in rng.sample(range(len(names)), len(names)):
        row = {}
        for _, symbols, target in nfa.outgoing[state]:
            row.setdefault(symbols.first, []).append(names[target])
        cells = (
            f"{on}: {to[0] if len(to) == 1 else '[' + ', '.join(to) + ']'}"
            for on, to in row.items()
        )
        lines.append(f"  {names[state]}: {{{', '.join(cells)}}}")
    return "".join(f"    {line}\n" for line in lines)


def write_class(folder, students, seed=0):
    """Returns the assignment's path, the submissions' folder and who got which problems right."""
    rng = random.Random(seed)
    models = {name: _model(*each) for name, each in REFERENCES.items()}
    right = {}
    for number in range(students):
        text, verdicts = "answers:\n", []
        for name, model in models.items():
            moves = list(model.moves)
            for at in rng.sample(range(len(moves)), rng.choice([0, 0, 0, 1, 2])):
                others = [state for state in range(len(model.names)) if state != moves[at].target]
                moves[at] = moves[at]._replace(target=rng.choice(others))
            answer = replace(model, moves=tuple(moves))
            verdicts.append(grader.counterexample(compiled(answer), compiled(model)) is None)
            text += f"  {name}:\n{_typed(rng, answer)}"
        right[f"student{number:05}"] = verdicts
        write_files(folder / "submissions", {f"student{number:05}.yaml": text})
    write_files(folder, {"assignment.yaml": ASSIGNMENT})
    return folder / "assignment.yaml", folder / "submissions", right

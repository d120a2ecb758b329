"""What a TA might write instead: yaml.safe_load and automata-lib, with no partial credit."""

import csv
import sys
from pathlib import Path
from xml.etree import ElementTree

import yaml
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA


def listed(value):
    return value if isinstance(value, list) else [value]


def from_yaml(answer):
    """The start, the accepting states, all states and the moves."""
    rows = answer["transitions"]
    if isinstance(rows, list):
        moves = [(p, on, q) for p, label, q in rows for on in label.split(",")]
    else:
        moves = [
            (p, on, q) for p, row in rows.items() for on, to in row.items() for q in listed(to)
        ]
    return listed(answer["start"])[0], answer["accept"], answer.get("states", rows), moves


def from_jflap(path):
    root = ElementTree.parse(path)
    states = list(root.iter("state"))
    (start,), accept = (
        [each.get("id") for each in states if each.find(mark) is not None]
        for mark in ("initial", "final")
    )
    moves = [tuple(map(each.findtext, ("from", "read", "to"))) for each in root.iter("transition")]
    return start, accept, [each.get("id") for each in states], moves


def machine(kind, start, accept, states, moves):
    common = {
        "states": set(states),
        "input_symbols": {"a", "b"},
        "initial_state": start,
        "final_states": set(accept),
    }
    rows = {state: {} for state in states}
    if kind == "dfa":
        for source, on, target in moves:
            rows[source][on] = target
        return DFA(transitions=rows, **common)
    for source, on, target in moves:
        rows[source].setdefault(on, set()).add(target)
    return DFA.from_nfa(NFA(transitions=rows, **common))


def answers_in(path):
    if path.is_dir():
        return {file.stem: from_jflap(file) for file in path.iterdir()}
    answers = yaml.safe_load(path.read_text())["answers"]
    return {name: from_yaml(answer) for name, answer in answers.items()}


def main(assignment, submissions):
    problems = yaml.safe_load(Path(assignment).read_text())["problems"]
    references = [
        DFA.from_nfa(NFA.from_regex(p["reference"]["regex"], input_symbols={"a", "b"}))
        for p in problems
    ]
    writer = csv.writer(sys.stdout)
    for path in sorted(Path(submissions).iterdir()):
        answers = answers_in(path)
        row = [path.stem]
        for problem, reference in zip(problems, references):
            answer = machine(problem["type"], *answers[problem["id"]])
            if answer == reference:
                row.append("right")
            else:
                difference = answer.symmetric_difference(reference, minify=False)
                row.append(next(iter(difference.words_of_length(difference.minimum_word_length()))))
        writer.writerow(row)


if __name__ == "__main__":
    main(*sys.argv[1:])

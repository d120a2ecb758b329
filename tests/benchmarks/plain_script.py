"""What a TA might write instead: yaml.safe_load and automata-lib, with no partial credit."""

import csv
import sys
from pathlib import Path

import yaml
from automata.fa.dfa import DFA
from automata.fa.nfa import NFA


def machine(answer, kind):
    common = {
        "states": set(answer["transitions"]),
        "input_symbols": {"a", "b"},
        "initial_state": answer["start"],
        "final_states": set(answer["accept"]),
    }
    if kind == "dfa":
        return DFA(transitions=answer["transitions"], **common)
    moves = {
        state: {on: set(to) if isinstance(to, list) else {to} for on, to in row.items()}
        for state, row in answer["transitions"].items()
    }
    return DFA.from_nfa(NFA(transitions=moves, **common))


def main(assignment, submissions):
    problems = yaml.safe_load(Path(assignment).read_text())["problems"]
    references = [
        DFA.from_nfa(NFA.from_regex(p["reference"]["regex"], input_symbols={"a", "b"}))
        for p in problems
    ]
    writer = csv.writer(sys.stdout)
    for path in sorted(Path(submissions).iterdir()):
        answers = yaml.safe_load(path.read_text())["answers"]
        row = [path.stem]
        for problem, reference in zip(problems, references):
            answer = machine(answers[problem["id"]], problem["type"])
            if answer == reference:
                row.append("right")
            else:
                difference = answer.symmetric_difference(reference, minify=False)
                row.append(next(iter(difference.words_of_length(difference.minimum_word_length()))))
        writer.writerow(row)


if __name__ == "__main__":
    main(*sys.argv[1:])

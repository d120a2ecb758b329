"""False alarms, planted copies and the cost: python -m tests.benchmarks.alike [SEED…]"""

import pickle
import sys
import tempfile
import time
from collections import Counter, defaultdict
from pathlib import Path

import grader
from grader.course.alike import Likeness, traits
from grader.grading.grade import grade_files
from grader.grading.submission.archive import files_at
from tests.classroom import JFLAP, YAML_LAYOUTS, write_class
from tests.support import ROOT
from tests.varied_class import BY_HAND, COPIES, TOOLS, VariedClass, files_of, graded_traits

SEEDS = (101, 102, 103, 104, 105)  # others were used while the rules were being chosen
CLASSES = (("hw1", TOOLS), ("hw2", TOOLS), ("hw3", TOOLS), ("hw2", {"typed": 1}))
STUDENTS, SMALL_CLASSES, COPIES_OF_A_KIND = 900, (30, 10, 5), 12


def named(submissions):
    """The pairs of indexes that the report would put together."""
    likeness = Likeness()
    for index, each in enumerate(submissions):
        likeness.add(str(index), each)
    groups = [sorted(map(int, pair.students)) for pair in likeness.pairs()]
    return {(a, b) for group in groups for a in group for b in group if a < b}


class Figures:
    def __init__(self):
        self.alarms = defaultdict(Counter)
        self.copies = defaultdict(list)

    def independent(self, label, submissions):
        self.alarms[label].update(classes=1, pairs=len(named(submissions)))

    def planted(self, size, submissions, copies):
        """`copies` are of the first students in turn, each with its label, and replace the last."""
        kept = len(submissions) - len(copies)
        found = named([*submissions[:kept], *(each for _, each in copies)])
        planted = [(index, kept + index) for index in range(len(copies))]
        for ((kind, source), _), pair in zip(copies, planted):
            self.copies[size, source, kind].append(pair in found)
        self.alarms[f"{size}, beside copies"].update(classes=1, pairs=len(found - set(planted)))

    def show(self):
        print("Pairs named among students who worked alone")
        for label, count in sorted(self.alarms.items()):
            print(f"  {label:<32} {count['pairs']:>3} in {count['classes']:,} classes")
        print("Planted copies found")
        for (size, source, kind), found in sorted(self.copies.items()):
            share = f"{sum(found):>3} of {len(found):>3} {sum(found) / len(found):5.0%}"
            print(f"  {size:>3} {source:<17} {kind:<20} {share}")


def from_the_bank(name):
    return grader.load_assignment(ROOT / "assignments" / name / "assignment.yaml")


def sort_of(source, own):
    if source.tool in BY_HAND:
        return "drawn by hand"
    wrong = sum(each.kind == "language" for each in own)
    return "other, 3+ wrong" if wrong >= 3 else "other, 0-2 wrong"


def varied(figures, name, tools, seed):
    course = VariedClass(from_the_bank(name), f"{name} {seed}", tools)
    students = [course.student() for _ in range(STUDENTS)]
    submissions = [course.traits(each) for each in students]
    figures.independent(f"{STUDENTS}, {name}{'' if tools is TOOLS else ', all typed'}", submissions)
    for size in SMALL_CLASSES:
        for first in range(0, STUDENTS, size):
            figures.independent(f"{size}", submissions[first : first + size])
    copies = []
    for source, own, kind in zip(students, submissions, COPIES * COPIES_OF_A_KIND):
        copies.append(((kind, sort_of(source, own)), course.traits(course.copy(source, kind))))
    figures.planted(STUDENTS, submissions, copies)
    for index, copy in enumerate(copies):
        figures.planted(30, submissions[index : index + 30], [copy])


def written(folder, *arguments):
    """The assignment of tests/classroom.py, and each student's files."""
    path, submitted, _ = write_class(folder, *arguments)
    assignment = grader.load_assignment(path)
    return assignment, (files_at(each, assignment.limits) for each in sorted(submitted.iterdir()))


def classroom(figures, folder, seed, layout):
    assignment, handed_in = written(folder, STUDENTS, seed, layout)
    submissions = [graded_traits(assignment, files) for files in handed_in]
    figures.independent(f"{STUDENTS}, tests/classroom.py", submissions)
    copies = [(("verbatim", "classroom.py"), each) for each in submissions[:COPIES_OF_A_KIND]]
    figures.planted(STUDENTS, submissions, copies)


def cost(label, assignment, submissions):
    """Processor time. Traits go through pickle, as they do between processes."""
    likeness, seconds = Likeness(), Counter()
    for index, files in enumerate(submissions):
        start = time.process_time()
        results = grade_files(assignment, files).problems
        graded = time.process_time()
        found = [trait for pair in zip(assignment.problems, results) for trait in traits(*pair)]
        likeness.add(str(index), pickle.loads(pickle.dumps(found)))
        seconds.update(grading=graded - start, traits=time.process_time() - graded)
    start = time.process_time()
    likeness.pairs()
    seconds["pairs"] = time.process_time() - start
    print(f"2,000 students, {label}:", ", ".join(f"{k} {s:.2f} s" for k, s in seconds.items()))


def costs(folder):
    cost("tests/classroom.py", *written(folder, 2000))
    course = VariedClass(from_the_bank("hw2"), 0)
    cost("hw2", course.assignment, (files_of(course.student()) for _ in range(2000)))


def main():
    figures, layouts = Figures(), [*YAML_LAYOUTS, JFLAP]
    with tempfile.TemporaryDirectory() as scratch:
        costs(Path(scratch, "costs"))
        for seed in map(int, sys.argv[1:] or SEEDS):
            for name, tools in CLASSES:
                varied(figures, name, tools, seed)
            classroom(figures, Path(scratch, str(seed)), seed, layouts[seed % len(layouts)])
    figures.show()


if __name__ == "__main__":
    main()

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
from tests.varied_class import BY_HAND, COPIES, TOOLS, VariedClass, graded_traits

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


def sort_of(source, own):
    if source.tool in BY_HAND:
        return "drawn by hand"
    wrong = sum(each.kind == "language" for each in own)
    return "other, 3+ wrong" if wrong >= 3 else "other, 0-2 wrong"


def varied(figures, name, tools, seed):
    assignment = grader.load_assignment(ROOT / "assignments" / name / "assignment.yaml")
    course = VariedClass(assignment, f"{name} {seed}", tools)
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


def classroom(figures, folder, seed, layout):
    path, submitted, _ = write_class(folder, STUDENTS, seed, layout)
    assignment = grader.load_assignment(path)
    submissions = [
        graded_traits(assignment, files_at(each, assignment.limits))
        for each in sorted(submitted.iterdir())
    ]
    figures.independent(f"{STUDENTS}, tests/classroom.py", submissions)
    copies = [(("verbatim", "classroom.py"), each) for each in submissions[:COPIES_OF_A_KIND]]
    figures.planted(STUDENTS, submissions, copies)


def cost(folder, layout):
    """Processor time. Traits go through pickle, as they do between processes."""
    path, submitted, _ = write_class(folder, 2000, layout=layout)
    assignment, likeness, seconds = grader.load_assignment(path), Likeness(), Counter()
    for each in sorted(submitted.iterdir()):
        start = time.process_time()
        results = grade_files(assignment, files_at(each, assignment.limits)).problems
        graded = time.process_time()
        found = [trait for pair in zip(assignment.problems, results) for trait in traits(*pair)]
        likeness.add(each.name, pickle.loads(pickle.dumps(found)))
        seconds.update(grading=graded - start, traits=time.process_time() - graded)
    start = time.process_time()
    likeness.pairs()
    seconds["pairs"] = time.process_time() - start
    print(f"2,000 students, {layout}:", *(f"{what} {s:.2f} s" for what, s in seconds.items()))


def main():
    figures, layouts = Figures(), [*YAML_LAYOUTS, JFLAP]
    with tempfile.TemporaryDirectory() as scratch:
        for index, layout in enumerate(() if sys.argv[1:] else (layouts[0], JFLAP)):
            cost(Path(scratch, f"cost{index}"), layout)
        for seed in map(int, sys.argv[1:] or SEEDS):
            for name, tools in CLASSES:
                varied(figures, name, tools, seed)
            classroom(figures, Path(scratch, str(seed)), seed, layouts[seed % len(layouts)])
    figures.show()


if __name__ == "__main__":
    main()

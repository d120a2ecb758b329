"""`pytest --assignment A --submission S`: one test for each problem.

pytest loads this in every project, so the grader is imported only once the options are given.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from grader.problems.results.result import ProblemResult, Result

_GRADED = pytest.StashKey[tuple[Path, "Result"]]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("automata-grader")
    group.addoption("--assignment", metavar="FILE", help="grade against this assignment")
    group.addoption("--submission", metavar="PATH", help="the file, folder or zip to grade")


def pytest_configure(config: pytest.Config) -> None:
    assignment, submission = config.getoption("assignment"), config.getoption("submission")
    if assignment is None and submission is None:
        return
    if assignment is None or submission is None:
        raise pytest.UsageError("--assignment and --submission go together")
    import grader

    path, answers = (config.invocation_params.dir / each for each in (assignment, submission))
    if not answers.exists():
        raise pytest.UsageError(f"there is no submission at {submission}")
    try:
        config.stash[_GRADED] = path.resolve(), grader.grade(grader.load_assignment(path), answers)
    except grader.GraderError as error:
        raise pytest.UsageError(str(error)) from None
    # Collect other tests only if they were named: the folder may hold a student's own files.
    named = config.args if config.args_source is pytest.Config.ArgsSource.ARGS else []
    config.args = [*named, str(path.resolve())]


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.File | None:
    graded = parent.config.stash.get(_GRADED, None)
    if graded and file_path == graded[0]:
        return AssignmentFile.from_parent(parent, path=file_path)
    return None


def pytest_terminal_summary(terminalreporter: Any, config: pytest.Config) -> None:
    if graded := config.stash.get(_GRADED, None):
        from grader.render.text import feedback, total

        result = graded[1]
        if result.messages:
            terminalreporter.write_line(feedback(result.messages))
        terminalreporter.write_line(f"Total  {total(result)}")


class AssignmentFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        for problem in self.config.stash[_GRADED][1].problems:
            yield ProblemItem.from_parent(self, name=problem.id, problem=problem)


class ProblemItem(pytest.Item):
    def __init__(self, *, problem: "ProblemResult", **arguments: Any) -> None:
        super().__init__(**arguments)
        self.problem = problem
        self.user_properties += [("score", problem.score), ("max_score", problem.max_score)]

    def runtest(self) -> None:
        from grader.render.text import plain, problem_lines

        if self.problem.status == "unmarked":
            pytest.skip(self.problem.messages[0].text)
        if self.problem.status != "correct":
            pytest.fail(plain(problem_lines(self.problem)), pytrace=False)

    def reportinfo(self) -> tuple[Path, None, str]:
        return self.path, None, self.name

"""The folder of a PrairieLearn question."""

import uuid
from pathlib import Path

from grader.assignment.assignment import Assignment
from grader.authoring.template import answers_template
from grader.platforms.common import as_json
from grader.platforms.packing import as_zip, script
from grader.platforms.platform import Files, Package
from grader.render.pages import page_from

_HERE = Path(__file__).parent


def package(files: Files, assignment: Assignment, output: Path) -> Package:
    problems = assignment.problems
    identity = "\n".join([assignment.title, *(problem.id for problem in problems)])
    info = {
        "uuid": str(uuid.uuid5(uuid.NAMESPACE_URL, f"automata-grader:{identity}")),
        "title": assignment.title,
        "topic": "Automata",
        "type": "v3",
        "singleVariant": True,
        "gradingMethod": "External",
        "externalGradingOptions": {
            "image": "python:3.12-slim",
            "entrypoint": "/grade/tests/run.sh",
            "timeout": min(30 + 30 * len(problems), 600),
        },
    }
    question = page_from(
        _HERE / "question.html",
        description=assignment.description,
        problems=problems,
        blank=answers_template(assignment),
    )
    # PrairieLearn runs the page through Mustache, to which braces are markup.
    question = question.replace("{", "&#123;").replace("}", "&#125;")
    folder = {
        "info.json": as_json(info).encode(),
        "question.html": question.encode(),
        "tests/run.sh": script(_HERE / "run.sh"),
        **{f"tests/{name}": content for name, content in files.items()},
    }
    if output.suffix == ".zip":
        return {output: as_zip(folder)}
    return {output / name: content for name, content in folder.items()}

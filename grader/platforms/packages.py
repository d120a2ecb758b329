"""Lays a bundle out as each platform wants it. The same inputs give the same bytes."""

import io
import tarfile
import uuid
import zipfile
from collections.abc import Callable
from pathlib import Path

from grader.assignment.assignment import Assignment
from grader.authoring.handout import given_exhibit
from grader.authoring.instructions import answers_template, instructions
from grader.platforms.bundle import Files, script
from grader.platforms.common import as_json
from grader.render.pages import page

Package = dict[Path, bytes]


def is_executable(content: bytes) -> bool:
    return content.startswith(b"#!")


def _zip(files: Files) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            info = zipfile.ZipInfo(name)
            info.create_system = 3
            info.external_attr = (0o100755 if is_executable(content) else 0o100644) << 16
            archive.writestr(info, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _tar(files: Files) -> bytes:
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name, content in files.items():
            info = tarfile.TarInfo(name)
            info.size, info.mtime = len(content), 1_000_000_000
            info.mode = 0o755 if is_executable(content) else 0o644
            archive.addfile(info, io.BytesIO(content))
    return buffer.getvalue()


def _gradescope(files: Files, assignment: Assignment, output: Path) -> Package:
    scripts = {name: script(name) for name in ("setup.sh", "run_autograder")}
    return {output: _zip(scripts | files)}


def _autolab(files: Files, assignment: Assignment, output: Path) -> Package:
    """A hidden folder keeps the bundle apart from the hand-in, which lies beside it."""
    inside = {
        f".grader/{name}": data for name, data in {"run.sh": script("autolab.sh"), **files}.items()
    }
    tar = output if output.suffix == ".tar" else output / "autograde.tar"
    return {tar: _tar(inside), tar.with_name("autograde-Makefile"): script("autograde-Makefile")}


def _prairielearn(files: Files, assignment: Assignment, output: Path) -> Package:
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
    sheets = [(problem, given_exhibit(problem), instructions(problem)) for problem in problems]
    question = page("question.html", sheets=sheets, blank=answers_template(assignment))
    # PrairieLearn runs the page through Mustache, to which braces are markup.
    question = question.replace("{", "&#123;").replace("}", "&#125;")
    folder = {
        "info.json": as_json(info).encode(),
        "question.html": question.encode(),
        "tests/run.sh": script("prairielearn.sh"),
        **{f"tests/{name}": content for name, content in files.items()},
    }
    if output.suffix == ".zip":
        return {output: _zip(folder)}
    return {output / name: content for name, content in folder.items()}


PACKAGES: dict[str, Callable[[Files, Assignment, Path], Package]] = {
    "gradescope": _gradescope,
    "prairielearn": _prairielearn,
    "autolab": _autolab,
}

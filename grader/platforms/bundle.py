"""The files that every platform's package holds, and a trial of them before they are written."""

import json
import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path, PurePath

import yaml

import grader
from grader.errors import fault
from grader.files import write_atomically
from grader.grading.assignment.assignment import Assignment
from grader.grading.assignment.schema import schema_path
from grader.grading.grade import STOPPED, failed, for_student
from grader.grading.submission.archive import held
from grader.platforms import load_autograder
from grader.platforms.packing import script
from grader.platforms.platform import Files
from grader.platforms.runtime import ASSIGNMENT, FILE_INDEX, ONLY, PROMPTS, only
from grader.render.typesetting import prose_text

_RUN = Path(__file__).parent / "scripts/run.py"
# Folders that grading never imports from.
_LEFT_OUT = ("cli", "course", "authoring", "scripts", "workbook")


def python_files(package: str, location: str) -> Files:
    root = Path(location).parent
    paths = (path.relative_to(root) for path in sorted(root.rglob("*.py")))
    kept = (path for path in paths if not set(path.parts).intersection(_LEFT_OUT))
    return {f"{package}/{path.as_posix()}": (root / path).read_bytes() for path in kept}


def yaml_licence() -> bytes:
    for file in metadata.files("PyYAML") or ():
        if file.name.upper().startswith("LICENSE"):
            return file.read_binary()
    raise fault("package", "PyYAML's licence was not found; install PyYAML with pip and try again")


def grading_code() -> Files:
    """All that it takes to grade on a bare Python."""
    return {
        **python_files("grader", grader.__file__),
        "grader/schemas/assignment.schema.json": schema_path("assignment").read_bytes(),
        **python_files("yaml", yaml.__file__),
        "yaml/LICENSE": yaml_licence(),
    }


def _fallback(platform: str, assignment: Assignment) -> bytes:
    return load_autograder(platform).output(assignment, failed(assignment, STOPPED), {}).encode()


def bundle(platform: str, assignment: Assignment, path: Path) -> Files:
    """The grader, PyYAML's pure-Python part, and the assignment with the files that it names."""
    index = {
        name: f"assignment/{i}/{PurePath(name).name}" for i, name in enumerate(assignment.files)
    }
    prompts = {
        each.text: prose_text(each) for p in assignment.problems for each in p.public_prose()
    }
    return {
        "run.py": script(_RUN),
        "fallback": _fallback(platform, assignment),
        ONLY: b"null",
        ASSIGNMENT: path.read_bytes(),
        FILE_INDEX: json.dumps(index).encode(),
        PROMPTS: json.dumps(prompts).encode(),
        **{index[name]: content for name, content in assignment.files.items()},
        **grading_code(),
    }


def split(platform: str, files: Files, assignment: Assignment) -> list[tuple[Files, Assignment]]:
    """A bundle for each problem, with the part of the assignment that it grades."""
    bundles = []
    for problem in assignment.problems:
        part = only(assignment, problem.id)
        own = {ONLY: json.dumps(problem.id).encode(), "fallback": _fallback(platform, part)}
        bundles.append((files | own, part))
    return bundles


def expected_output(platform: str, assignment: Assignment, handed_in: Files) -> str:
    autograder = load_autograder(platform)
    result = autograder.grade(assignment, [held(*each) for each in handed_in.items()], None)
    return autograder.output(assignment, for_student(assignment, result), {})


def failed_trial(errors: bytes) -> RuntimeError:
    detail = errors.decode(errors="replace") or "its result differs from the installed grader's"
    return RuntimeError(f"the bundle failed its trial: {detail}")


def try_bundle(platform: str, files: Files, assignment: Assignment, answers: str) -> None:
    try_files(platform, files, assignment, {"answers.yaml": answers.encode()})


def try_files(platform: str, files: Files, assignment: Assignment, handed_in: Files) -> None:
    """Run the bundle on the model answers, without site-packages. It must grade as we do."""
    autograder = load_autograder(platform)
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch)
        for name, text in autograder.trial_files.items():
            write_atomically(root / name, text)
        for name, content in handed_in.items():
            write_atomically(root / "submission" / name, content)
        for name, content in files.items():
            write_atomically(root / "source" / name, content)
        command = [sys.executable, "-I", "-S", "-X", "utf8", "source/run.py", platform]
        done = subprocess.run([*command, "submission", "output"], cwd=root, capture_output=True)
        expected = expected_output(platform, assignment, handed_in)
        if done.returncode or (root / "output").read_text(encoding="utf-8") != expected:
            raise failed_trial(done.stderr)

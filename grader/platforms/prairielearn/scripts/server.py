"""Grades this question inside PrairieLearn. Written by `grader package`.

The grader in tests/ runs as a child process. So it shares no module with the course or with another
question, it leaves nothing behind in the worker, and it can be stopped in time.
"""

import base64
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

SECONDS = 7  # PrairieLearn allows a call 10


def grade(data: dict[str, Any]) -> None:
    bundle = Path(data["options"]["question_path"], "tests")
    with tempfile.TemporaryDirectory() as scratch:
        student, output = Path(scratch, "student"), Path(scratch, "results.json")
        _unpack(data["submitted_answers"].get("_files") or [], student)
        in_time = _run(bundle, student, output)
        results = json.loads(output.read_bytes()) if output.exists() else None
    if results is None or "unfinished" in results:
        results = _not_graded(results["unfinished"][0] if results else None, in_time)
    data["feedback"].update(succeeded=True, results=results)
    if results["gradable"]:
        data["score"] = results["score"]
    else:
        # With a format error, no points change and no attempt is used. PrairieLearn sets "gradable"
        # itself, and pl-external-grader-results shows the errors under this key alone.
        data["format_errors"]["_external_grader"] = results["format_errors"]


def _unpack(files: list[dict[str, str]], folder: Path) -> None:
    """Paths are bytes, since the worker's locale may not be able to spell a name."""
    folder.mkdir()
    for index, file in enumerate(files):
        name = re.sub(r"[/\\\0]", "_", file["name"]).lstrip(".")[-60:] or "file"
        path = os.path.join(bytes(folder), name.encode(errors="replace"))
        if os.path.exists(path):
            other = folder / f"upload {index + 1}"
            other.mkdir()
            path = os.path.join(bytes(other), os.path.basename(path))
        with open(path, "wb") as stream:
            stream.write(base64.b64decode(file.get("contents") or ""))


def _run(bundle: Path, student: Path, output: Path) -> bool:
    """Whether the grader ended in time. Site-packages serve only to draw pictures."""
    python = [sys.executable, "-I", "-B", "-X", "utf8"]
    if sys.flags.no_site:
        python.append("-S")
    with subprocess.Popen(
        [*python, str(bundle / "run.py"), "prairielearn", str(student), str(output)],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        start_new_session=True,
    ) as child:
        try:
            child.wait(SECONDS)
        except subprocess.TimeoutExpired:
            if sys.platform == "win32":
                child.kill()
            else:
                os.killpg(child.pid, signal.SIGKILL)  # with Graphviz, if that is running
            return False
    return True


def _not_graded(problem: str | None, in_time: bool) -> dict[str, Any]:
    """A score for the problems that were reached would count right answers after them as wrong."""
    stage = f'grading "{problem}"' if problem else "reading your files"
    if in_time:
        cause, advice = "The grader failed", "This is no fault of yours; tell the course staff."
    else:
        cause = f"The grader's {SECONDS} seconds ran out"
        advice = (
            "Your answers may well be right. Try again, make the largest one smaller or leave it "
            "out, or ask the course staff to review it."
        )
    text = f"{cause} while {stage}, so nothing was graded and no attempt was used. {advice}"
    return {"gradable": False, "format_errors": [text]}

"""Takes in this question's drawings. Written by `grader package`.

Each canvas has a form field with JSON in it: `machine`, from which the page draws it again, and
`text`, the same machine as YAML. The texts become one file of answers among the student's files.
"""

import base64
import json
from typing import Any

PROBLEMS: dict[str, str] = {}  # the id of each field's problem
DRAWN = "drawn-answers"


def parse(data: dict[str, Any]) -> None:
    answers = data["submitted_answers"]
    if not PROBLEMS.keys() & answers.keys():  # the page had no canvas
        return
    lines = ["answers:"]
    for field, problem in PROBLEMS.items():
        try:
            answers[field], text = _drawing(answers.get(field, ""))
        except (ValueError, TypeError, KeyError, RecursionError):
            answers[field], text = "", ""
            error = f'The drawing for "{problem}" arrived damaged, so nothing was graded.'
            data["format_errors"].setdefault("_files", []).append(error)
        lines.append(f"  {json.dumps(problem, ensure_ascii=False)}:")
        lines += [f"    {line}" for line in text.splitlines()]
    contents = base64.b64encode("\n".join([*lines, ""]).encode(errors="replace")).decode()
    files = answers.get("_files")
    answers["_files"] = [
        *(files if isinstance(files, list) else []),
        {"name": DRAWN, "contents": contents},
    ]


def _drawing(sent: str) -> tuple[str, str]:
    """What the field is to hold when the page comes back, and the answer's text."""
    if sent == "":
        return "", ""
    drawing = json.loads(sent)
    if not (isinstance(drawing["machine"], dict) and isinstance(drawing["text"], str)):
        raise ValueError("not a drawing")
    # As printable ASCII, it passes unchanged through PrairieLearn's database and HTML parser.
    return json.dumps(drawing, allow_nan=False, separators=(",", ":")), drawing["text"]

"""Puts the workbook together as one HTML file."""

import base64
import gzip
import hashlib
import json
from pathlib import Path

from grader.grading.assignment.assignment import Assignment
from grader.platforms.bundle import yaml_licence
from grader.render.pages import page_from
from grader.render.scripts import for_script, import_map, modules_in
from grader.workbook import contents
from grader.workbook.libraries import HTM, PREACT, PYODIDE, Say, fetch, preact_and_htm
from grader.workbook.python import python_parts

_HERE = Path(__file__).parent
_WEB = _HERE / "web"
_MOST_BYTES = 12_000_000


def _encoded(content: bytes) -> str:
    return base64.b64encode(content).decode()


def workbook_page(assignment: Assignment, path: Path, mode: str, say: Say) -> str:
    setup = json.dumps(contents.setup(assignment, path, mode)).encode()
    fetch(say)
    parts = {"setup.json": setup, **python_parts(say)}
    build = hashlib.sha256(setup + parts["grader.zip"]).hexdigest()[:24]
    page = page_from(
        _HERE / "templates/page.html",
        title=assignment.title,
        styles="\n".join(each.read_text(encoding="utf-8") for each in sorted(_WEB.rglob("*.css"))),
        import_map=import_map(modules_in(_WEB, "workbook") | preact_and_htm()),
        sheet=for_script(contents.sheet(assignment, mode) | {"build": build}),
        parts={name: _encoded(gzip.compress(data, 6, mtime=0)) for name, data in parts.items()},
        pyodide=PYODIDE,
        licences={
            f"Preact {PREACT.version}": PREACT.file("LICENSE").decode(),
            f"htm {HTM.version}": HTM.file("LICENSE").decode(),
            "PyYAML": yaml_licence().decode(),
        },
    )
    if len(page) > _MOST_BYTES:
        say(f"Warning: the page is {len(page) / 1e6:.0f} MB; smaller pictures would shrink it.")
    return page

"""Locales that are not UTF-8, and an install without pygraphviz."""

import json
import os
import subprocess
import sys
from contextlib import suppress

import pytest

from grader.render.stand_ins import fitted
from grader.render.text import Line
from tests.support import EVEN_A, HW1, ROOT, command, problem, write_files, zipped

ASCII = {
    **os.environ,
    "LC_ALL": "C",
    "PYTHONUTF8": "0",
    "PYTHONCOERCECLOCALE": "0",
    "NO_COLOR": "1",
}
GRADER = [sys.executable, "-m", "grader"]
on_posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX locales and terminals")


def on_terminal(*arguments):
    ours, theirs = os.openpty()
    shown = b""
    with subprocess.Popen([*GRADER, *arguments], cwd=ROOT, env=ASCII, stdout=theirs):
        os.close(theirs)
        with suppress(OSError):
            while chunk := os.read(ours, 4096):
                shown += chunk
    os.close(ours)
    return shown.decode("ascii")


@on_posix
def test_an_ascii_terminal():
    assert "OK " in on_terminal("grade", HW1 / "assignment.yaml", HW1 / "right.yaml")
    flawed = on_terminal("grade", HW1 / "assignment.yaml", HW1 / "flawed.yaml")
    assert "XX " in flawed
    assert "->" in flawed
    assert '"" or eps' in on_terminal("run", "--help")


@pytest.mark.parametrize(("encoding", "marked"), [("ascii", "\\u00e9"), ("latin-1", "é")])
def test_carets_stay_in_line(encoding, marked):
    lines = [Line("1 | ε→组é)", "code"), Line("  |     ^", "caret")]
    code, carets = (line.text for line in fitted(lines, encoding))
    assert code[carets.index("^") : len(carets)] == marked


@on_posix
@pytest.mark.parametrize("source", ["class", "class.zip"])
@pytest.mark.parametrize("name", ["José/é1.yaml", "josé_12_34_é1.yaml"])
def test_names_under_an_ascii_file_system(tmp_path, source, name):
    files = {name: EVEN_A, name.replace("os", "oos").replace("12", "13"): EVEN_A}
    text = json.dumps(
        {"alphabet": "ab", "problems": [problem("é1"), problem("q2")]}, ensure_ascii=False
    )
    write_files(tmp_path / "class", files)
    write_files(tmp_path, {"hw.yaml": text, "class.zip": zipped(files)})
    arguments = [
        "batch",
        tmp_path / "hw.yaml",
        tmp_path / source,
        "--feedback",
        "-o",
        tmp_path / "é",
    ]
    subprocess.run([*GRADER, *arguments], cwd=ROOT, env=ASCII, check=True)
    assert "josé.html" in [path.name.lower() for path in (tmp_path / "é/feedback").iterdir()]
    rows = (tmp_path / "é/results.jsonl").read_bytes().splitlines()
    assert [json.loads(row)["score"] for row in rows] == [10, 10]


def test_draw_says_what_it_lacks(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygraphviz", None)
    done = command("draw", "re:a*", "-o", tmp_path / "a.svg")
    assert done.exit_code == 2
    assert '"pictures" extra' in done.stderr

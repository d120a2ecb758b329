import compileall
import json
import shutil

import pytest

from tests.browser import need
from tests.support import command, problem, write_files


@pytest.fixture(scope="session")
def canvas_course(tmp_path_factory):
    """PrairieLearn questions with a canvas, and one without."""
    need("npm")
    problems = [
        problem("q1", prompt="{{params.key}} `<mustache editable>`"),
        problem("2.any", "language", "(a|b)*b"),
        problem("q3", "regex", "(a|b)*ab"),
        {"id": "why", "type": "manual", "prompt": "Say why."},
    ]
    text = json.dumps({"format": 2, "title": "HW", "alphabet": "ab", "problems": problems})
    files = {"hw.yaml": text, "own/grader.py": "", "own/yaml.py": ""}
    folder = write_files(tmp_path_factory.mktemp("course"), files)
    for name, *options in (
        ["inside", "--editor=canvas", "--grading=internal"],
        ["outside", "--editor=canvas"],
        ["parts", "--editor=canvas", "--grading=internal", "--split"],
        ["typed", "--grading=internal", "--split"],
    ):
        done = command("package", "prairielearn", folder / "hw.yaml", "-o", folder / name, *options)
        assert done.exit_code == 0, done.output
    # A copy for tests that submit often, since each submission would compile the grader again.
    compileall.compile_dir(shutil.copytree(folder / "parts/q1", folder / "compiled"), quiet=1)
    return folder

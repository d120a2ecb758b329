import subprocess
import sys

import pytest

from grader.platforms import AUTOGRADERS, PLATFORMS, load_platform
from grader.platforms.platform import Autograder
from tests.support import HW1, ROOT

LOADED = """import sys
from grader.cli import cli
cli(sys.argv[1:], standalone_mode=False)
print([name for name in sys.modules if name.startswith("grader.platforms.")], file=sys.stderr)
"""


@pytest.mark.parametrize("name", PLATFORMS)
def test_the_table_says_which_platforms_run_the_grader(name):
    assert isinstance(load_platform(name), Autograder) == (name in AUTOGRADERS)


@pytest.mark.parametrize(
    "arguments",
    [
        ["package", "--help"],
        ["grade", HW1 / "assignment.yaml", HW1 / "flawed.yaml", "--format", "json"],
    ],
    ids=["help", "json"],
)
def test_no_platform_is_imported_unasked(arguments):
    command = [sys.executable, "-c", LOADED, *arguments]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.stderr == "[]\n"

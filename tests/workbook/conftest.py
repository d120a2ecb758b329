from functools import cache

import pytest
from click.testing import CliRunner

from grader.cli import cli
from tests.browser import need


@pytest.fixture(scope="session")
def workbook(tmp_path_factory):
    """workbook(assignment_path, *flags) is the path of that page, which is built once."""
    need("npm")

    @cache
    def build(assignment, *flags):
        path = tmp_path_factory.mktemp("workbook") / "workbook.html"
        done = CliRunner().invoke(cli, ["workbook", str(assignment), "-o", str(path), *flags])
        assert done.exit_code == 0, done.output
        return path

    return build

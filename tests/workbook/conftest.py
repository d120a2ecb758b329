import gzip
from functools import cache

import pytest
from click.testing import CliRunner

from grader.cli import cli
from grader.workbook import page
from tests.browser import need


@pytest.fixture(scope="session")
def workbook(tmp_path_factory):
    """workbook(assignment_path, *flags) is the path of that page, which is built once."""
    need("npm")
    # Every page carries the same Python, and packing that is nearly all the work of a build.
    python_parts, compress = cache(lambda make=page.python_parts: make(print)), cache(gzip.compress)

    @cache
    def build(assignment, *flags):
        path = tmp_path_factory.mktemp("workbook") / "workbook.html"
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(page, "python_parts", lambda _: python_parts())
            patch.setattr(gzip, "compress", compress)
            done = CliRunner().invoke(cli, ["workbook", str(assignment), "-o", str(path), *flags])
        assert done.exit_code == 0, done.output
        return path

    return build

import os
import shutil
from functools import cache

import pytest
from click.testing import CliRunner

from grader.cli import cli


def need(program):
    found = shutil.which(program)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
    return found


@pytest.fixture(scope="session")
def browser():
    """Playwright's handle on Chromium. Make a context of your own, with offline=True."""
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("google-chrome") or need("chromium")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium)
        yield launched
        launched.close()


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

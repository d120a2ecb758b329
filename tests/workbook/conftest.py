import contextlib
import os
import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path

import pytest
from click.testing import CliRunner

from grader.cli import cli
from tests.support import ROOT


def need(program):
    found = shutil.which(program)
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
    return found


def install_libraries():
    """The tests load axe and the editor's libraries from node_modules, which a new clone lacks."""
    if (ROOT / "node_modules").exists():
        return
    npm = need("npm")
    # Installed aside and then renamed, since parallel workers may all get here at once.
    with tempfile.TemporaryDirectory(prefix=".npm-", dir=ROOT) as aside:
        shutil.copy(ROOT / "package.json", aside)
        subprocess.run([npm, "install", "--silent"], cwd=aside, check=True)
        with contextlib.suppress(OSError):
            Path(aside, "node_modules").rename(ROOT / "node_modules")


@pytest.fixture(scope="session")
def browser():
    """Playwright's handle on Chromium. Make a context of your own, with offline=True."""
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("google-chrome") or need("chromium")
    install_libraries()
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

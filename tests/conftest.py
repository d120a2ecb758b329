import itertools
import shutil

import pytest
from hypothesis import HealthCheck, settings

from tests.browser import install_libraries, need
from tests.support import Course

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path, itertools.count())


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

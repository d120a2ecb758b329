import gc
import itertools
import shutil

import pytest
from hypothesis import HealthCheck, settings

from tests.browser import FLAGS, install_libraries, need
from tests.sheets import write_sampler
from tests.support import ROOT, Course

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()  # the tests and their libraries stay, so no collection need walk them
    gc.set_threshold(50_000)


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path, itertools.count())


@pytest.fixture(scope="session")
def sampler(tmp_path_factory):
    return write_sampler(tmp_path_factory.mktemp("sheets") / "sampler")


@pytest.fixture
def path(request):
    """The assignment file of a sheet, for `each_sheet`."""
    if request.param == "sampler":
        return request.getfixturevalue("sampler")
    return ROOT / "assignments" / request.param / "assignment.yaml"


@pytest.fixture(scope="session")
def browser():
    """Playwright's handle on Chromium. Make a context of your own, with offline=True."""
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("google-chrome") or need("chromium")
    install_libraries()
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=FLAGS)
        yield launched
        launched.close()

"""The automaton editor, alone on a page."""

import functools
import http.server
import threading

import pytest

from tests.support import ROOT
from tests.workbook.student import PHONE


class Files(http.server.SimpleHTTPRequestHandler):
    def guess_type(self, path):
        return "text/javascript" if path.endswith("js") else super().guess_type(path)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="module")
def address():
    handler = functools.partial(Files, directory=ROOT)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/tests/workbook/canvas/page.html"
        server.shutdown()


def opened(browser, address, **options):
    errors = []
    with browser.new_context(**options) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address)
        yield page
    assert errors == []


@pytest.fixture
def page(browser, address):
    yield from opened(browser, address)


@pytest.fixture
def phone(browser, address):
    yield from opened(browser, address, **PHONE)

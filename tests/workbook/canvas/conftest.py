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

    def end_headers(self):
        self.send_header("Cache-Control", "max-age=3600")
        super().end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def address():
    handler = functools.partial(Files, directory=ROOT)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/tests/workbook/canvas/page.html"
        server.shutdown()


@pytest.fixture(scope="session")
def desktop_context(browser):
    """The editor stores nothing, so its tests share a context and the modules in its cache."""
    with browser.new_context() as context:
        yield context


@pytest.fixture(scope="session")
def phone_context(browser):
    with browser.new_context(**PHONE) as context:
        yield context


def opened(context, address):
    errors = []
    with context.new_page() as page:
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(address)
        yield page
    assert errors == []


@pytest.fixture
def page(desktop_context, address):
    yield from opened(desktop_context, address)


@pytest.fixture
def phone(phone_context, address):
    yield from opened(phone_context, address)

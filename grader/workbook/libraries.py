"""The page's libraries: pinned, fetched with npm on first use, and kept in the user's cache."""

import base64
import hashlib
import os
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from grader.errors import fault
from grader.files import write_atomically
from grader.platforms.platform import Files

Say = Callable[[str], None]
_PATIENCE = 600  # seconds


class Library(NamedTuple):
    name: str
    version: str
    sha512: str  # of its tarball, as npm gives it under "integrity"

    @property
    def tarball(self) -> str:
        return f"{self.name.lstrip('@').replace('/', '-')}-{self.version}.tgz"

    def is_at(self, path: Path) -> bool:
        digest = hashlib.sha512(path.read_bytes()).digest() if path.is_file() else b""
        return base64.b64encode(digest).decode() == self.sha512

    def files(self, *names: str) -> Files:
        """Only after `fetch`."""
        found = {}
        with tarfile.open(cache_folder() / self.tarball) as archive:
            for member in archive:
                name = member.name.removeprefix("package/")
                if name in names and (file := archive.extractfile(member)):
                    found[name] = file.read()
        return found

    def file(self, name: str) -> bytes:
        return self.files(name)[name]


PYODIDE = Library(
    "pyodide",
    "314.0.8",
    "74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ==",
)
PREACT = Library(
    "preact",
    "11.3.0",
    "wVrk8JgYg6prRFvdGssPI+ZDFNKc5sAlihtovQ/9ZiLYgqctQMGCzlXuPUeYuAO7WwjTPLhvsrD+xMrHZqdKfg==",
)
HTM = Library(
    "htm",
    "3.1.1",
    "983Vyg8NwUE7JkZ6NmOqpCZ+sh1bKv2iYTlUkzlWmA5JD2acKoxd4KVxbMmxX/85mtfdnDmTFoNKcg5DGAvxNQ==",
)
LIBRARIES = (PYODIDE, PREACT, HTM)


def preact_and_htm() -> Files:
    """Their modules, by the names under which they are imported. Only after `fetch`."""
    return {
        "preact": PREACT.file("dist/preact.mjs"),
        "preact/hooks": PREACT.file("hooks/dist/hooks.mjs"),
        "htm": HTM.file("dist/htm.mjs"),
    }


def cache_folder() -> Path:
    usual = Path.home() / ("Library/Caches" if sys.platform == "darwin" else ".cache")
    chosen = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(chosen or usual).absolute() / "automata-grader"


def _program(name: str) -> str:
    """The extra puts npm and node beside this Python, which need not be on the PATH."""
    found = shutil.which(name) or shutil.which(name, path=sysconfig.get_path("scripts"))
    if found is None:
        text = f"the first workbook or canvas needs {name}, which was not found; install Node.js, "
        raise fault("workbook", f"{text}or run: pip install 'automata-grader[workbook]'")
    return found


def run(name: str, arguments: list[str], folder: str, failure: str) -> None:
    """Run npm or node in `folder`. `failure` says what it means if that fails."""
    command = [_program(name), *arguments]
    try:
        done = subprocess.run(command, cwd=folder, capture_output=True, timeout=_PATIENCE)
    except subprocess.TimeoutExpired:
        raise fault("workbook", f"{failure}\n{name} did not finish") from None
    if done.returncode:
        lines = [line[:200] for line in done.stderr.decode(errors="replace").splitlines() if line]
        raise fault("workbook", "\n".join([failure, *lines[:6]]))


def fetch(say: Say, wanted: Iterable[Library] = LIBRARIES) -> None:
    """See that the cache holds each library, whole. `npm pack` runs none of their scripts."""
    cache = cache_folder()
    missing = [each for each in wanted if not each.is_at(cache / each.tarball)]
    if not missing:
        return
    names = [f"{each.name}@{each.version}" for each in missing]
    say(f"Fetching {', '.join(names)} into {cache}. This is done once.")
    with tempfile.TemporaryDirectory() as scratch:
        failure = "npm could not fetch the libraries; the first use needs a network connection"
        run("npm", ["pack", "--ignore-scripts", "--fetch-retries=0", *names], scratch, failure)
        for each, name in zip(missing, names):
            path = Path(scratch, each.tarball)
            if not each.is_at(path):
                text = f"what npm fetched as {name} does not have the pinned hash, so it was not "
                raise fault("workbook", f"{text}used; check which registry npm is set to use")
            write_atomically(cache / each.tarball, path.read_bytes())

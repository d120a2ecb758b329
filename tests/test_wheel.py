"""The bank as someone has it who installed a wheel, which was built from the sdist."""

import base64
import gzip
import io
import os
import re
import subprocess
import sys
import tarfile
import zipfile

import pytest

from tests.support import ROOT, command
from tests.workbook.conftest import need


def python(*arguments, cwd, env=None):
    done = subprocess.run([sys.executable, *arguments], cwd=cwd, env=env, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The folder that the wheel is installed in."""
    pytest.importorskip("hatchling")
    out = tmp_path_factory.mktemp("wheel")
    python("-m", "hatchling", "build", "-t", "sdist", "-d", out, cwd=ROOT)
    with tarfile.open(next(out.glob("*.tar.gz"))) as sdist:
        sdist.extraction_filter = getattr(tarfile, "data_filter", None)
        sdist.extractall(out / "source")
    python("-m", "hatchling", "build", "-t", "wheel", "-d", out, cwd=next(out.glob("source/*")))
    wheel = next(out.glob("*.whl"))
    python("-m", "pip", "install", "--no-deps", "--no-index", "--target", "site", wheel, cwd=out)
    return out / "site"


@pytest.fixture
def installed(site, tmp_path):
    """Runs Python with the installed grader, in an empty folder."""

    def run(*arguments):
        return python(*arguments, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(site)})

    return run


def test_the_installed_grader_has_the_whole_bank(installed, site):
    where = installed("-c", "from grader.authoring.bank.catalog import *; print(bank_folder())")
    assert where.strip() == str(site / "grader" / "assignments")
    for arguments in (["bank"], ["bank", "binary"], ["bank", "--show", "hw7"]):
        assert installed("-m", "grader", *arguments) == command(*arguments).stdout


def opened(name, content):
    """A file and all that is packed in it, as names and contents."""
    yield name, content
    if name.endswith(".zip"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for inner in archive.namelist():
                yield from opened(inner, archive.read(inner))
    elif name.endswith(".tar"):
        with tarfile.open(fileobj=io.BytesIO(content)) as archive:
            for member in archive:
                yield from opened(member.name, archive.extractfile(member).read())
    elif name.endswith(".html"):
        for text in re.findall(rb"H4sI[A-Za-z0-9+/=]+", content):  # gzip, in base 64
            part = gzip.decompress(base64.b64decode(text))
            yield from opened("part.zip" if part.startswith(b"PK") else "part", part)


@pytest.mark.parametrize(
    "arguments",
    [
        "package gradescope hw/assignment.yaml -o out/autograder.zip",
        "package autolab hw/assignment.yaml -o out",
        "package prairielearn hw/assignment.yaml -o out",
        "package prairielearn hw/assignment.yaml -o out --grading internal",
        "package prairielearn hw/assignment.yaml -o out --editor canvas",
        "workbook hw/assignment.yaml -o out/workbook.html --practice",
    ],
)
def test_nothing_that_it_makes_carries_the_bank(installed, tmp_path, arguments):
    if arguments.startswith("workbook") or "canvas" in arguments:
        need("npm")
    command("init", tmp_path / "hw")
    installed("-m", "grader", *arguments.split())
    paths = [path for path in (tmp_path / "out").rglob("*") if path.is_file()]
    files = [each for path in paths for each in opened(path.as_posix(), path.read_bytes())]
    assert any("grader/grading/grade.py" in name for name, _ in files)
    for name, content in files:
        assert not re.search("grader/(assignments|authoring)", name)
        assert b"binary-by-5" not in content, name

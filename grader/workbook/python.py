"""The Python in the page: Pyodide, its standard library and the grader, compiled beforehand."""

import hashlib
import io
import re
import tempfile
import zipfile
from pathlib import Path

from grader.files import write_atomically
from grader.platforms.bundle import grading_code, python_files
from grader.platforms.platform import Files
from grader.workbook.libraries import PYODIDE, Say, cache_folder, run

_HERE = Path(__file__).parent
_ENGINE = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json")
_STDLIB = "python_stdlib.zip"
# The larger parts of the standard library that neither Pyodide's start nor grading imports.
_UNUSED = re.compile(
    r"(?:_pyrepl|_pydecimal|_pydatetime|_pyio|argparse|bdb|cProfile|curses|dbm|doctest|email|ftplib"
    r"|http|imaplib|mailbox|multiprocessing|optparse|pdb|pickletools|plistlib|poplib|profile|pstats"
    r"|pydoc|pydoc_data|smtplib|socketserver|sqlite3|tomllib|trace|unittest|wave|wsgiref|xmlrpc"
    r"|xml/(?:dom|etree|sax)|zoneinfo)[./]"
)
# Only Pyodide's own Python writes bytecode that it can run. The zip is left uncompressed, since
# the whole is gzipped, and its dates are fixed, so that the same files give the same bytes.
_COMPILE = """
import importlib.util, marshal, zipfile
with zipfile.ZipFile("/in.zip") as old, zipfile.ZipFile("/out.zip", "w") as new:
    for name in old.namelist():
        data = old.read(name)
        if name.endswith(".py"):
            level = 0 if name.startswith(("grader/", "yaml/", "pyodide/", "_pyodide/")) else 2
            code = compile(data, name, "exec", dont_inherit=True, optimize=level)
            name, data = name + "c", importlib.util.MAGIC_NUMBER + bytes(12) + marshal.dumps(code)
        new.writestr(zipfile.ZipInfo(name), data)
"""
# A traceback has no source to point into, so the bytecode keeps its lines but not its columns.
_UNDER_NODE = """
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
pyodide.FS.writeFile("/in.zip", readFileSync("in.zip"));
pyodide.runPython(readFileSync("compile.py", "utf8"));
writeFileSync("out.zip", pyodide.FS.readFile("/out.zip"));
"""


def _zipped(files: Files) -> bytes:
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return out.getvalue()


def _trimmed(stdlib: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(stdlib)) as archive:
        kept = (name for name in archive.namelist() if not _UNUSED.match(name))
        return _zipped({name: archive.read(name) for name in kept})


def _compiled(what: str, sources: bytes, say: Say) -> bytes:
    recipe = f"{PYODIDE.sha512}{_COMPILE}{_UNDER_NODE}".encode()
    path = cache_folder() / f"compiled-{hashlib.sha256(recipe + sources).hexdigest()[:32]}.zip"
    if not zipfile.is_zipfile(path):
        say(f"Compiling {what} for the browser. This is done once.")
        files = PYODIDE.files(*_ENGINE, _STDLIB)
        files |= {
            "in.zip": sources,
            "compile.py": _COMPILE.encode(),
            "run.mjs": _UNDER_NODE.encode(),
        }
        with tempfile.TemporaryDirectory() as scratch:
            for name, content in files.items():
                Path(scratch, name).write_bytes(content)
            run("node", ["run.mjs"], scratch, "node could not run Pyodide; try a newer Node.js")
            write_atomically(path, Path(scratch, "out.zip").read_bytes())
    return path.read_bytes()


def python_parts(say: Say) -> Files:
    """By the names under which web/checker/worker.js asks for them."""
    code = grading_code() | {"grader/workbook/__init__.py": b""}
    code |= python_files("grader/workbook/bridge", str(_HERE / "bridge/__init__.py"))
    parts = PYODIDE.files(*_ENGINE, _STDLIB)
    parts[_STDLIB] = _compiled("Python's library", _trimmed(parts[_STDLIB]), say)
    return parts | {"grader.zip": _compiled("the grader", _zipped(code), say)}

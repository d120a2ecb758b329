"""JavaScript modules and their data, inside a page that is one file."""

import base64
import json
from pathlib import Path


def for_script(value: object) -> str:
    """JSON that no text in it can break out of."""
    return json.dumps(value).replace("<", "\\u003c")


def modules_in(folder: Path, prefix: str) -> dict[str, bytes]:
    paths = sorted(folder.rglob("*.js"))
    return {f"{prefix}/{path.relative_to(folder).as_posix()}": path.read_bytes() for path in paths}


def import_map(modules: dict[str, bytes]) -> str:
    prefix = "data:text/javascript;charset=utf-8;base64,"
    # Browsers know a module by its address, so the name keeps two equal files apart.
    named = {name: code + f"\n//# sourceURL={name}".encode() for name, code in modules.items()}
    addresses = {name: prefix + base64.b64encode(code).decode() for name, code in named.items()}
    return for_script({"imports": addresses})

"""JavaScript modules and their data, inside a page that is one file or as files beside a page."""

import base64
import json
import posixpath
import re
from pathlib import Path

# The name in an `import … from "name"` or `export … from "name"` at the start of a line, where
# those in JSDoc comments never are; or in an `import("name")`.
_IMPORTED = re.compile(
    rb"""(?m)(?:^(?:import|export)\b[^;"'`=]*?\bfrom\s*|^import\s*|\bimport\(\s*)"([^"]+)\""""
)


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


def _file_name(module: str) -> str:
    return module if module.endswith(".js") else f"{module}.js"


def linked_modules(modules: dict[str, bytes], first: str) -> dict[str, bytes]:
    """`first` and all that it imports, as files that find each other with no import map.

    An import of a name that is not among `modules` is left as it is.
    """
    files, queue = {}, [first]
    for name in queue:
        code = modules[name]
        for match in reversed(list(_IMPORTED.finditer(code))):
            imported = match[1].decode()
            if imported not in modules:
                continue
            if imported not in queue:
                queue.append(imported)
            path = posixpath.relpath(f"/{_file_name(imported)}", posixpath.dirname(f"/{name}"))
            code = code[: match.start(1)] + f"./{path}".encode() + code[match.end(1) :]
        files[_file_name(name)] = code
    return files

"""Writing a file under any name, and so that it is never seen half-written."""

import os
from pathlib import Path


def storable(name: str) -> str:
    """A file name that the file system takes: in UTF-8, if its own encoding cannot spell it."""
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return os.fsdecode(name.encode(errors="replace"))
    return name


def write_atomically(path: Path, content: str | bytes, executable: bool = False) -> None:
    """Text is written as UTF-8 with \\n line ends. Missing folders are made."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    if path.exists() and not path.is_file():  # such as /dev/stdout, which must not be replaced
        path.write_bytes(data)
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        temporary.write_bytes(data)
        if executable:
            temporary.chmod(0o755)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)

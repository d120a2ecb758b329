"""Moves a run's files into the output folder, and never over what a person put there."""

import hashlib
import json
from contextlib import suppress
from itertools import count
from pathlib import Path

from grader.files import write_atomically
from grader.phrases import listing

_RECORD = ".written.json"  # the hash of each file as we left it
_KEPT = "kept"


def _hash(path: Path) -> str:
    """A block at a time, since a large class's files would not fit into memory twice."""
    whole = hashlib.sha256()
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            whole.update(block)
    return whole.hexdigest()


class Outputs:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.warnings: list[str] = []
        self._record: dict[str, str] = {}
        with suppress(OSError, ValueError, TypeError):
            self._record = dict(json.loads((folder / _RECORD).read_bytes()))

    def keep(self, name: str) -> Path:
        """Copy a file into kept/, under a name that is free or already has the same content."""
        content, plain = (self.folder / name).read_bytes(), self.folder / _KEPT / name
        numbered = (plain.with_stem(f"{plain.stem}-{n}") if n > 1 else plain for n in count(1))
        path = next(each for each in numbered if not each.exists() or each.read_bytes() == content)
        write_atomically(path, content)
        return path

    def withdraw(self, name: str) -> None:
        """For an earlier import, which would pass for this run's."""
        if (self.folder / name).is_file():
            kept = self.keep(name)
            (self.folder / name).unlink()
            self.warnings.append(f"This run has no {name}. The earlier one was moved to {kept}.")

    def publish(self, staging: Path) -> list[str]:
        """Returns the names at the top, with a "/" after a folder's."""
        files = sorted(path for path in staging.rglob("*") if path.is_file())
        hashes = {path.relative_to(staging).as_posix(): _hash(path) for path in files}
        self._keep_edited([name for name, new in hashes.items() if self._is_edited(name, new)])
        written = [f"{p.name}/" if p.is_dir() else p.name for p in sorted(staging.glob("[!.]*"))]
        for path, name in zip(files, hashes):
            (self.folder / name).parent.mkdir(exist_ok=True)
            path.replace(self.folder / name)
        record = json.dumps(self._record | hashes, indent=0, sort_keys=True)
        write_atomically(self.folder / _RECORD, record)
        return written

    def _is_edited(self, name: str, new: str) -> bool:
        """With no record of a spreadsheet, nothing shows that it was left alone."""
        path = self.folder / name
        if not path.is_file() or not (name in self._record or name.endswith(".csv")):
            return False
        return _hash(path) not in (new, self._record.get(name))

    def _keep_edited(self, names: list[str]) -> None:
        if not names:
            return
        copies = listing([str(self.keep(name)) for name in names], most=3)
        how = "Changed by hand" if any(map(self._record.get, names)) else "Perhaps changed by hand"
        self.warnings.append(
            f"{how}, and now replaced: {listing(names, most=3)}. See the copy in {copies}. "
            "To change a mark for good, give it with --marks."
        )

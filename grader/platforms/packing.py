"""Scripts and archives for the platforms' packages. The same inputs give the same bytes."""

import io
import tarfile
import zipfile
from pathlib import Path

from grader.platforms.platform import Files


def script(path: Path) -> bytes:
    """With LF line ends, whatever a Windows checkout made of them."""
    return path.read_bytes().replace(b"\r\n", b"\n")


def is_executable(content: bytes) -> bool:
    return content.startswith(b"#!")


def as_zip(files: Files) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            info = zipfile.ZipInfo(name)
            info.create_system = 3
            info.external_attr = (0o100755 if is_executable(content) else 0o100644) << 16
            archive.writestr(info, content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def as_tar(files: Files) -> bytes:
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        for name, content in files.items():
            info = tarfile.TarInfo(name)
            info.size, info.mtime = len(content), 1_000_000_000
            info.mode = 0o755 if is_executable(content) else 0o644
            archive.addfile(info, io.BytesIO(content))
    return buffer.getvalue()

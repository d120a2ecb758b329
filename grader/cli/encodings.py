"""Lets the commands work where the locale is not UTF-8."""

import codecs
import io
import os
import sys

_ASCII = "ascii_terminal"
_STAND_INS = "grader-stand-ins"


def restart_if_names_are_ascii() -> None:
    """Start again in Python's UTF-8 mode, which cannot be turned on later.

    Otherwise José, in an argument or a folder, is not the José in a zip, a roster or an assignment.
    """
    if sys.getfilesystemencoding() != "ascii" or "utf8" in sys._xoptions or not sys.executable:
        return
    environment = {"PYTHONIOENCODING": "ascii", **os.environ}  # the terminal is still what it was
    os.execve(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]], environment)


def _stand_ins(error: UnicodeError) -> tuple[str, int]:
    from grader.render.stand_ins import stand_in

    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(stand_in, error.object[error.start : error.end])), error.end


def _ascii_renamed(name: str) -> codecs.CodecInfo | None:
    """Click takes a stream whose codec is named ASCII for a mistake, and writes UTF-8 to it."""
    if name != _ASCII:
        return None
    codec = codecs.lookup("ascii")
    return codecs.CodecInfo(
        codec.encode, codec.decode, incrementalencoder=codec.incrementalencoder, name=_ASCII
    )


def prepare_streams() -> None:
    """Pipes get the same bytes everywhere; a terminal gets what it can show."""
    codecs.register_error(_STAND_INS, _stand_ins)
    codecs.register(_ascii_renamed)
    for stream in (sys.stdout, sys.stderr):
        if not isinstance(stream, io.TextIOWrapper):
            continue
        if not stream.isatty():
            stream.reconfigure(encoding="utf-8", newline="\n", errors="replace")
        elif codecs.lookup(stream.encoding).name == "ascii":
            stream.reconfigure(encoding=_ASCII, errors=_STAND_INS)
        else:
            stream.reconfigure(errors=_STAND_INS)

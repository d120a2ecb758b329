"""automatarium."""

from grader.formats.common.format import Format

FORMAT = Format("automatarium")

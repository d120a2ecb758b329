"""fsm_designer."""

from grader.formats.common.format import Format

FORMAT = Format("fsm_designer")

"""The table of file formats."""

from grader.answers.formats import (
    automatarium,
    context_free,
    dot,
    fsm_designer,
    jflap,
    plain_regex,
    table,
    tikz,
    ucdavis,
)
from grader.answers.formats.format import Format
from grader.answers.formats.yaml import writer as yaml_writer

# Recognizers are tried in this order. What none of them takes is read as YAML, which takes in JSON.
FORMATS = (
    yaml_writer.FORMAT,
    yaml_writer.JSON_FORMAT,
    jflap.FORMAT,
    dot.FORMAT,
    tikz.FORMAT,
    fsm_designer.FORMAT,
    automatarium.FORMAT,
    ucdavis.FORMAT,
    table.FORMAT,
    context_free.FORMAT,
    plain_regex.FORMAT,  # last, since it takes any text without a colon
)
DEFAULT = yaml_writer.FORMAT
WRITABLE = {each.name: each for each in FORMATS if each.is_writable}


def suggested_by(suffix: str) -> Format | None:
    """The format that an output file's extension, such as ".tex", stands for."""
    return next((each for each in WRITABLE.values() if suffix.lower() in each.suffixes), None)

"""JFLAP's files."""

from grader.formats.common.format import Format
from grader.formats.jflap.reader import read, recognizes
from grader.formats.jflap.writer import automaton_to_jff, regex_to_jff

FORMAT = Format(
    "jff",
    (".jff",),
    recognizes=recognizes,
    read=read,
    write_automaton=lambda nfa, _: automaton_to_jff(nfa),
    write_placed=lambda nfa, _, layout: automaton_to_jff(nfa, layout),
    write_regex=lambda regex, reading: regex_to_jff(regex, reading.limits.regex_size),
)

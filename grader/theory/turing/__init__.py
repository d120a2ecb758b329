"""Turing machines: running them, proving that a run never ends, and choosing words to try."""

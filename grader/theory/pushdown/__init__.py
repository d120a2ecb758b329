"""Pushdown automata: their runs, and the grammars that they come to."""

"""Partial credit for grammars and pushdown automata: one change, or agreement."""

"""Grammars and pushdown automata as answers."""

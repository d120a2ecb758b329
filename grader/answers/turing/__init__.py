"""Turing machines as answers."""

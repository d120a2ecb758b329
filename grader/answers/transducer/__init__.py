"""Mealy and Moore machines as answers."""

"""Partial credit for Turing machines."""

"""Mealy and Moore machines: runs, comparison, minimization and conversion."""

"""Partial credit for Mealy and Moore machines."""

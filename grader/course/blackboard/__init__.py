"""Blackboard: its download of attempts, and the export that takes the grades back."""

"""Brightspace: its download of submissions, and the export that takes the grades back."""

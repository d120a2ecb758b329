"""The page in which staff mark what needs a person."""

"""What staff decided: the marks file, whose each row is, and what it does to a result."""

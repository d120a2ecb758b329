"""What the page needs for grammars, and for the problems on a given grammar."""

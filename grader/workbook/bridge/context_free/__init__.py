"""What the page needs for grammars, pushdown automata and the problems on a given grammar."""

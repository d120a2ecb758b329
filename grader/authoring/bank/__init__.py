"""The problem bank: finding a problem, and copying it into an assignment."""

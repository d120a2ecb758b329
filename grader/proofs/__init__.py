"""The notations of proof exercises, and their engines. Nothing that is written is executed."""

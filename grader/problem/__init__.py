"""What every problem has, the languages that an instructor states, and the verdict."""

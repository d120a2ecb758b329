"""Files to answers and back: decoding, located YAML, and one reader or writer for each format."""

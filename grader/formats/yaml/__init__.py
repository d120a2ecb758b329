"""YAML and JSON as people type them: located nodes, and the answers in them."""

"""The workbook: one HTML file in which a student draws, tests and hands in a homework."""

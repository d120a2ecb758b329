"""What the page needs for the machines whose moves have several parts."""

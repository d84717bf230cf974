"""From paths and bytes to decoded lines of text."""

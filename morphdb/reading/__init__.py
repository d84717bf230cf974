"""The one place where users' files and frames become lines of text."""

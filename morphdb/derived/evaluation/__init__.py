"""Scores against gold files. Nothing here is ever read by learning."""

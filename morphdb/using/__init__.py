"""Asking a model about words and text, attaching it to a connection, and correcting it."""

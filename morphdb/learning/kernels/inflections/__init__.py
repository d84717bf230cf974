"""Learns the paradigms of the view `inflections` from the lemmas and their forms."""

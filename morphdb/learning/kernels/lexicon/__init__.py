"""Carries the user's lemmas to the other words: the candidates, their evidence, and the choice among them."""

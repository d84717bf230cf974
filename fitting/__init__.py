"""Fits the weights for stems and cuts, once across languages. It is no part of the installed package."""

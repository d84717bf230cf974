"""Fits the classifiers that group forms, once across languages. It is no part of the installed package."""

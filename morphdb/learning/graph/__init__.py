"""Reads the files under sql/, orders them by what they depend on, and runs them."""

"""Documents as their text alone. formats.py tells them apart, and readers.py picks the module for each."""

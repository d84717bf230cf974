"""The files under sql/: their folders, their parameters, and the statements that Python runs."""

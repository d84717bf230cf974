"""The model file on disk: opening it, and writing it so that its path only ever holds a whole one."""

"""What the operating system lends to any step: memory, Ctrl-C and a place to show progress."""

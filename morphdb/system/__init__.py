"""What any step needs of the operating system: memory limits, threads, Ctrl-C and progress."""

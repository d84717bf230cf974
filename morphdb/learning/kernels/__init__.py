"""The steps that SQL cannot do fast. Each takes Polars frames and returns the tables that it fills."""

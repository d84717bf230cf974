"""What the user says about words: one store for it, what follows from it, and what to ask next."""

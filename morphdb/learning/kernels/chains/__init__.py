"""The numerical part of the chains method: EM over the lattice, and the letter classifier."""

"""The numerical part of glossing: aligning each glossed word, and fitting the ranker of analyses."""

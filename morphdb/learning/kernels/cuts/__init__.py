"""The numerical part of judging cuts: the two letter classifiers, and what annotations add to them."""

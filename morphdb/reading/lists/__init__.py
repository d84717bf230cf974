"""Files with a word in each line: word lists, lemmas, segments, clusters and corrections."""

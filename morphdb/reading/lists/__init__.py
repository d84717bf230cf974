"""Files with a word in each line: word lists, lemmas, answers, segments, clusters and corrections.

All but word lists go through word_table.py.
"""

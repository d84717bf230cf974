"""Files with a word in each line. All but word lists go through rows.py, columns.py and word_table.py."""

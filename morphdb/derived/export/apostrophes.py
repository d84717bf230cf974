"""The characters that a text may have where the model has ', as in `Türkiye’de`.

An engine must turn them into ' before it looks a word up.
"""

APOSTROPHES = "’‘ʼ＇´"

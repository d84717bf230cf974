-- Whether the corpus has a word to analyse, and whether a token was too long to be one. One row.
SELECT EXISTS(FROM tokens WHERE kind = 'word'), EXISTS(FROM tokens WHERE kind = 'overlong');

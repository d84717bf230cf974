-- Each `word` of `typed` as the model spells it.
SELECT DISTINCT morph_normalise(word) AS word FROM typed;

-- The rows of `guesses` whose lemma the model does not give to the word, and never did.
SELECT word, lemma FROM guesses ANTI JOIN morph__past_guesses USING (word, lemma) WHERE lemma <> morph_lemma(word) ORDER BY place;

-- Keeps each lemma of `teaching_guesses` that its word no longer has.
INSERT INTO morph__past_guesses
FROM teaching_guesses EXCEPT SELECT word, lemma FROM morph__stems EXCEPT FROM morph__past_guesses ORDER BY ALL;

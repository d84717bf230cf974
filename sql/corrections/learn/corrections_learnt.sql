-- The analyses that no answer has changed.
-- Row: a corpus word, or a stem that has a chain.
CREATE TEMP VIEW corrections_learnt AS
SELECT word, morphs, chain FROM morph__known
UNION ALL
SELECT word, morphs, chain FROM morph__rare_words
UNION ALL
SELECT word, NULL, chain FROM morph__stem_chains ANTI JOIN morph__rare_words USING (word);

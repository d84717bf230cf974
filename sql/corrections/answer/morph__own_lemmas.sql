-- The words that are not shown with the lemma of their group. A word that a correction reaches always is.
-- Row: a word.
--   word: the normalised word
--   lemma: the lemma to show for it
CREATE VIEW morph__own_lemmas AS FROM morph__unsure_lemmas ANTI JOIN morph__corrected_stems USING (word);

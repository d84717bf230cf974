-- All that the user has said about words. It is carried over when the model is learnt again.
-- Row: one statement about a word.
--   word: the word
--   lemma: its lemma, if one was given
--   stem: its stem, if one was given
--   morphs: its morphs, if they were given
--   source: teach, lemmas, annotations, glossed or correct, after the command or flag; skip for a question that was passed
--     over; markers for those of a Toolbox file; rule for a pattern such as `*ly → *`, which stands in `word`
--   count: how often a file gave it
--   features: the name of the word's cell, if a file of lemmas gave one
--   gloss: its gloss, if it was glossed. Its `morphs` then have their marks, and need not spell it. For a rule, same or different
--   sentence: the sentence in which it was glossed
--   position: its place there, from 1
--   translation: the translation of that sentence
-- Example: FROM morph_answers WHERE source = 'teach'
-- Public.
CREATE TABLE morph_answers (
    word VARCHAR, lemma VARCHAR, stem VARCHAR, morphs VARCHAR[], source VARCHAR, count BIGINT,
    features VARCHAR, gloss VARCHAR, sentence VARCHAR, position INTEGER, translation VARCHAR
);

-- What each sitting or import did to `morph_answers`, so that it can be undone.
-- Row: a row of `morph_answers` that was added or removed.
--   change: the number of the change, in the order of time. `teach --undo` takes back the highest
--   is_added: whether the row was added
--   word: as in `morph_answers`
--   lemma: as in `morph_answers`
--   stem: as in `morph_answers`
--   morphs: as in `morph_answers`
--   source: as in `morph_answers`
--   count: as in `morph_answers`
--   features: as in `morph_answers`
--   gloss: as in `morph_answers`
--   sentence: as in `morph_answers`
--   position: as in `morph_answers`
--   translation: as in `morph_answers`
CREATE TABLE morph__answer_log (
    change INTEGER, is_added BOOLEAN, word VARCHAR, lemma VARCHAR, stem VARCHAR, morphs VARCHAR[], source VARCHAR, count BIGINT,
    features VARCHAR, gloss VARCHAR, sentence VARCHAR, position INTEGER, translation VARCHAR
);

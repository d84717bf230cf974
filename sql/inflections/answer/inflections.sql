-- Each corpus word's place in a learnt paradigm. `morph_paradigm` also gives the forms that the corpus lacks.
-- Row: a word.
--   lemma: its base form, as `morph_lemma` gives it
--   form: the word
--   cell: `lemma`, or the usual affix of the cell, such as `-ed` for walked, carried and took. `irregular` if it has
--     no affix and fits no empty cell. A clitic follows a plus sign, as in `lemma + 's`
--   paradigm: the affixes of the lemma and of the main cells, such as `-y, -ied, -ies, -ying`. `one form` if the corpus
--     has no other form of the lemma, and `other` if no paradigm fits
--   features: your name for the cell, such as `V;PST`, if features or glosses came with your answers
-- Example: SELECT paradigm, count(DISTINCT lemma) AS lemmas, min(lemma) FROM inflections GROUP BY ALL ORDER BY lemmas DESC LIMIT 10
-- Public.
CREATE VIEW inflections AS
SELECT lemma, form, concat_ws(' + ', cell, clitic) AS cell, paradigm, features
FROM morph__inflected('morph__words')
LEFT JOIN (SELECT word AS form, lemma, features FROM morph__features WHERE rank = 1) USING (form, lemma);

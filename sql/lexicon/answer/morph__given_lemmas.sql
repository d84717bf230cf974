-- The one lemma that each answered word keeps. An answer to `teach` goes before the file of `--lemmas`, and that before
-- the stems of glossed words.
-- Row: a word.
--   word: the normalised word
--   lemma: its normalised lemma
CREATE TABLE morph__given_lemmas AS
WITH typed AS MATERIALIZED (
    SELECT morph_normalise(word) AS word, morph_normalise(lemma) AS lemma, 1 + (source = 'teach')::INTEGER AS precedence, sum(count) AS count
    FROM morph_answers
    WHERE lemma IS NOT NULL
    GROUP BY ALL
    UNION ALL
    SELECT word, lemma, 0, sum(count) FROM morph__glossed_words GROUP BY ALL
),

-- A treebank shows by its counts which lemma is the usual one. A dictionary lists each once, and leaves them all open.
plausible AS MATERIALIZED (
    SELECT word, lemma, count, count(*) OVER (PARTITION BY word) AS readings
    FROM (FROM typed QUALIFY precedence = max(precedence) OVER (PARTITION BY word) AND 3 * count > max(count) OVER (PARTITION BY word, precedence))
),

-- Then the corpus decides, by how often it has each lemma and the forms that can only be that lemma's.
-- So came goes to come and not to cum.
forms AS MATERIALIZED (
    SELECT word, lemma, corpus.count AS uses
    FROM (SELECT word, lemma FROM plausible WHERE readings = 1 UNION SELECT lemma, lemma FROM plausible)
    JOIN morph__groups AS corpus USING (word)
)

-- The word's own uses may belong to any of its lemmas, so they count for none.
SELECT word, first(lemma ORDER BY coalesce(support, 0) - coalesce(uses, 0) DESC, count DESC, lemma <> word, lemma) AS lemma
FROM plausible
LEFT JOIN (SELECT lemma, sum(uses) AS support FROM forms GROUP BY lemma) USING (lemma)
LEFT JOIN forms USING (word, lemma)
GROUP BY word
ORDER BY word;

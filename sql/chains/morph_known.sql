-- The analysis of each parent. Unseen words take their stem and chain from these.
-- Row: a training word or a bound stem.
--   word: the form
--   count: its occurrences in the corpus; 0 for a bound stem
--   morphs: its morphs
--   stem: its stem
--   chain: its root, the words in between, and itself
--   confidence: how far to trust the cuts
CREATE TABLE morph_known AS
WITH weighed AS (
    SELECT form, morph_trusted_odds(odds, chain_odds, trust) AS odds
    FROM chain_cut_odds
    JOIN morph_parents USING (form)
    LEFT JOIN morph_frequent_words ON word = form
),

cut AS (
    SELECT form, odds, morph_likely_cuts(form, odds, $cut_threshold) AS cuts FROM weighed
)

SELECT
    form AS word,
    coalesce(count, 0) AS count,
    morph_cut(form, cuts) AS morphs,
    stem,
    chain,
    morph_cut_confidence(odds, cuts) AS confidence
FROM cut
JOIN chain_stems USING (form)
JOIN chain_ancestry USING (form)
LEFT JOIN vocabulary ON vocabulary.word = form
ORDER BY form;

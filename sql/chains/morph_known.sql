-- The analysis of each parent, the right way round. Unseen words take their chain from these.
-- Row: a training word or a bound stem.
--   word: the form
--   count: its occurrences in the corpus; 0 for a bound stem
--   morphs: its morphs
--   chain: its root, the words in between, and itself
--   confidence: how far to trust the cuts
CREATE TABLE morph_known AS
WITH written AS (
    SELECT
        morph_mirror(form, is_prefixing) AS word,
        morph_mirror_list(odds, is_prefixing) AS odds,
        morph_mirror_list(chain_odds, is_prefixing) AS chain_odds,
        list_transform(chain, lambda step: morph_mirror(step, is_prefixing)) AS chain
    FROM chain_cut_odds
    JOIN morph_parents USING (form)
    JOIN chain_ancestry USING (form)
    CROSS JOIN morph_direction
),

weighed AS (
    SELECT word, chain, morph_trusted_odds(odds, chain_odds, trust) AS odds FROM written LEFT JOIN morph_frequent_words USING (word)
),

cut AS (
    SELECT *, morph_likely_cuts(word, odds, $cut_threshold) AS cuts FROM weighed
)

SELECT word, coalesce(count, 0) AS count, morph_cut(word, cuts) AS morphs, chain, morph_cut_confidence(odds, cuts) AS confidence
FROM cut
LEFT JOIN vocabulary USING (word)
ORDER BY word;

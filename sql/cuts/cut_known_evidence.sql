-- The evidence for each cut in the words that the chains learnt from.
-- Row: a position, as in `morph_cut_evidence`.
CREATE TEMP TABLE cut_known_evidence AS
WITH known AS MATERIALIZED (
    SELECT form AS word, coalesce(stem, form) AS stem, chain_odds FROM morph_parents LEFT JOIN cut_words ON word = form WHERE is_word
)

FROM morph_cut_evidence('known');

-- The evidence for each cut in the words that the chains learnt from.
-- Row: a position, as in `morph__cut_evidence`.
CREATE TEMP TABLE cuts_known_evidence AS
WITH known AS MATERIALIZED (
    SELECT form AS word, coalesce(stem, form) AS stem, chain_probabilities FROM morph__parents LEFT JOIN cuts_words ON word = form WHERE is_word
)

FROM morph__cut_evidence('known');

-- The examples that the ranker learns from.
-- Row: as in `morph__gloss_candidates`.
CREATE TEMP TABLE glossing_candidates AS FROM morph__gloss_candidates('glossing_tokens', 'glossing_options') ORDER BY ALL;

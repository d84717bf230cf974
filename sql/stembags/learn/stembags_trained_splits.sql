-- The splits of the frequent words, and of the likely new words, which are training data too.
-- Row: a word cut in one place, or left whole.
--   stem: what comes before the cut
--   suffix: what comes after it; empty for the whole word
CREATE TEMP TABLE stembags_trained_splits AS
WITH likely_words AS MATERIALIZED (FROM stembags_new_words WHERE share > $stembags_feedback_share)
FROM stembags_splits
UNION ALL
FROM stembags_splits_of('likely_words');

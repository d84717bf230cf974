-- The ranker of glosses, which is fitted on your own sentences.
-- Row: a weight.
--   is_translated: whether it is for sentences that have a translation
--   name: a trait, or a label
--   cue: what stands near a word with that label; empty for a trait
--   weight: what it adds to the log odds
-- Kernel: glossing.ranker.fit
CREATE TABLE morph__gloss_weights (is_translated BOOLEAN, name VARCHAR, cue VARCHAR, weight DECIMAL(6, 3));

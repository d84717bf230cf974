-- The groups of forms, and why each word is in its group.
-- Row: a word that was grouped.
--   word_id: the word
--   lemma_id: the member of its group that is likeliest to be the base form
--   is_base: whether that member is likely to be the base form itself; in a group of walked and walking it is not
--   is_own, certainty: as in `morph__groups`
--   partner_id: its likeliest partner in the group; for a word that stays alone, the likeliest one outside
--   rule_id: the rule that relates it to the partner; NULL for an irregular form
--   probability: the probability that the two are forms of one word, judged as a pair
-- Kernel: lexemes.estimate.estimate
CREATE TEMP TABLE lexemes_members (
    word_id INTEGER, lemma_id INTEGER, is_base BOOLEAN, is_own BOOLEAN, certainty TINYINT, partner_id INTEGER, rule_id INTEGER, probability FLOAT
);

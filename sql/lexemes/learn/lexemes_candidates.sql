-- The pairs that the classifier will judge: each word with its likeliest partners among the more frequent words. If
-- several rules relate a pair, only the one with the best score is kept.
-- Row: a pair.
--   marked: the word with the marked affix or the second change
--   plain: the other word
--   rule_id: the rule
--   core_id: their core, if they differ at one end only
--   core_size: otherwise, the characters that they share
--   rough_score: a first guess for the pair, from the `strength` of its rule and the weight of its core; higher is
--     likelier
CREATE TEMP TABLE lexemes_candidates AS
WITH guessed AS (
    SELECT
        marked, plain, rule_id, core_id, core_size,
        -- Of two rules that are as strong, the one that needs no second change is likelier.
        (strength + 1.5 * ln(core_weight / 1000) - 0.5 * (change_id > 0)::INTEGER)::FLOAT AS rough_score
    FROM lexemes_related
    JOIN lexemes_rules USING (swap_id, change_id)
),

once AS (
    FROM guessed
    QUALIFY row_number() OVER (PARTITION BY least(marked, plain), greatest(marked, plain) ORDER BY rough_score DESC, rule_id, marked) = 1
)

FROM once
-- Twelve partners are enough to tie a word to its group, and bound the work.
QUALIFY row_number() OVER (PARTITION BY greatest(marked, plain) ORDER BY rough_score DESC, least(marked, plain)) <= 12;

-- What each fold would make of its words, had it not seen them glossed.
-- Row: as in `morph__gloss_options`.
CREATE TEMP TABLE glossing_options AS
WITH asked AS MATERIALIZED (SELECT DISTINCT word, fold FROM glossing_tokens)

FROM morph__gloss_options('asked') ORDER BY fold, word, morphemes, gloss;

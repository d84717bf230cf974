-- The ranker of lemmas, which was fitted once across languages.
-- Row: as in `lexemes_weights`.
CREATE TEMP TABLE lexicon_weights (classifier VARCHAR, layer INTEGER, evidence VARCHAR, weights FLOAT[]);

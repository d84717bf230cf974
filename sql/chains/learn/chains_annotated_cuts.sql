-- The annotations, normalised.
-- Row: an annotated word; of two spellings of one word, the first in sort order.
--   word: the normalised word
--   cuts: the number of characters before each cut
CREATE TEMP TABLE chains_annotated_cuts AS
SELECT
    morph_normalise(word) AS word,
    arg_min(morph__cuts_of(morphs), chains_user_annotations.word) AS cuts
FROM chains_user_annotations
GROUP BY ALL;

-- The annotations, normalised.
-- Row: an annotated word; of two spellings of one word, the first in sort order.
--   word: the normalised word
--   cuts: the number of characters before each cut
CREATE TEMP TABLE annotated_cuts AS
SELECT
    morph_normalise(word) AS word,
    arg_min(morph_cuts_of(morphs), annotations.word) AS cuts
FROM annotations
GROUP BY ALL;

-- Successor variety, weighted so that letters which belong together are not cut apart.
-- Row: one side of a position where a word may be cut.
--   word: the word
--   cut: the characters before the position
--   side: left or right
--   frequency_weight: high if the similar words that share a part of this beginning or ending mostly share all of
--     it, as most words in -y end in -ly
--   inverse_bigram_weight: 0 inside the language's commonest pair of letters, near 1 inside a rare one
--   score: the variety times both weights
-- Example: SELECT cut, sum(score) FROM lsv_scores WHERE word = 'clearly' GROUP BY cut ORDER BY cut
CREATE TABLE lsv_scores AS
WITH letter_pairs AS (
    SELECT substring(word, unnest(range(1, length(word))), 2) AS letters
    FROM vocabulary
    WHERE rank <= $lsv_words
),

bigram_weights AS (
    SELECT letters, 1 - count(*) / max(count(*)) OVER () AS inverse_bigram_weight FROM letter_pairs GROUP BY letters
),

-- If 76 of 150 words end in -ly and 90 in -y, -ly has the bigram share 76/90 and the trigram share 76/150.
-- A single letter gets no trigram share, or any last letter would score too well.
shares AS (
    SELECT
        *,
        matches / lag(matches, 1, context) OVER inwards AS bigram_share,
        if(row_number() OVER inwards = 1, 0, matches / lag(matches, 2, context) OVER inwards) AS trigram_share
    FROM lsv_varieties
    WINDOW inwards AS (PARTITION BY word, side ORDER BY if(side = 'left', cut, -cut))
),

-- Each share counts by the number of letters that it spans, two or three.
weighted AS (
    SELECT *, (2 * bigram_share + 3 * trigram_share) / 5 AS frequency_weight
    FROM shares
    JOIN bigram_weights ON letters = substring(word, cut, 2)
    WHERE morph__may_cut(word[cut + 1:])
)

SELECT
    word,
    cut,
    side,
    round(frequency_weight, 4) AS frequency_weight,
    round(inverse_bigram_weight, 4) AS inverse_bigram_weight,
    round(variety * weighted.frequency_weight * weighted.inverse_bigram_weight, 4) AS score
FROM weighted
ORDER BY word, cut, side;

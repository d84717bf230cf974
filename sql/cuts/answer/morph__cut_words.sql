-- What is known of a piece of a word, if it is itself a corpus word or a stem.
-- Row: a training word or a stem of one, as the chains see it (see `morph__inward`).
--   piece: its letters
--   commonness: ln(2 * the number of words / its rank by count), so higher for a commoner word; 0 if it is not a word
--   forms: how many words have it as their stem
CREATE TABLE morph__cut_words AS
WITH words AS MATERIALIZED (
    SELECT *, round(ln(2 * count(*) OVER () / rank), 1) AS commonness FROM cuts_words QUALIFY row_number() OVER (ORDER BY id) <= $chain_words
)

SELECT piece, coalesce(commonness, 0)::DECIMAL(3, 1) AS commonness, coalesce(forms, 0)::INTEGER AS forms
FROM (SELECT word AS piece, commonness FROM words)
FULL JOIN (SELECT stem AS piece, count(*) AS forms FROM words GROUP BY stem) USING (piece)
ORDER BY piece;

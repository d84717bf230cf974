-- The morphemes of your glossed words.
-- Row: a morpheme with one gloss.
--   morpheme: as the morpheme line has it, without its marks
--   gloss: its gloss
--   allomorphs: its letters in the words, the commonest first; empty letters if it does not show
--   count: how often it was glossed
-- Example: FROM morphemes WHERE len(allomorphs) > 1
-- Public.
CREATE TABLE morphemes AS
SELECT morpheme, gloss, list(letters ORDER BY uses DESC, letters) AS allomorphs, sum(uses)::BIGINT AS count
FROM (
    SELECT morpheme, morphs.gloss, letters, sum(count) AS uses
    FROM glossing_morphs AS morphs
    JOIN glossing_types USING (analysis)
    WHERE regexp_matches(word, '\pL')
    GROUP BY ALL
)
GROUP BY morpheme, gloss
ORDER BY count DESC, morpheme, gloss;

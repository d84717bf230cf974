-- The words whose own evidence outweighs the letter classifier, which would cut bed as it cuts walked.
-- Row: one of the most frequent words.
--   word: the word
--   trust: how far its cuts follow the blend with the classifier; the rest follows the chains alone
CREATE TABLE morph_frequent_words AS
WITH ranked AS (
    -- Equal counts take their last rank, so a word list without counts has no frequent words.
    SELECT word, count(*) OVER (ORDER BY count DESC) AS place, least(2000, count(*) OVER () / 50) AS most
    FROM vocabulary
)

SELECT word, round(place / most, 2) AS trust FROM ranked WHERE place < most ORDER BY word;

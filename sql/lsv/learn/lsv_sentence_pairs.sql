-- The significant sentence co-occurrences in the relation named `text`, which has the columns sentence,
-- position and id.
-- Row: an ordered pair.
--   id: a word or morph
--   other_id: one that shares sentences with it
--   count: the sentences they share
--   significance: the log-likelihood ratio
-- Example: FROM lsv_sentence_pairs('counts_sentence_tokens')
CREATE TEMP MACRO lsv_sentence_pairs(text) AS TABLE
WITH placed AS (
    SELECT sentence, id, (row_number() OVER (PARTITION BY sentence ORDER BY position) - 1) // $lsv_span AS piece
    FROM query_table(text)
),

members AS MATERIALIZED (SELECT DISTINCT sentence, piece, id FROM placed),

total AS (SELECT count(DISTINCT(sentence, piece)) AS spans FROM members),

-- A word such as `the` would make most of the pairs and tell nothing. So a word is left out if it is in over 1,000
-- spans and in over one in a hundred. A span is a sentence, or a piece of a long one.
telling AS MATERIALIZED (
    SELECT id, count(*) AS spans
    FROM members
    GROUP BY id
    HAVING count(*) BETWEEN 2 AND greatest(1000, (SELECT spans / 100 FROM total))
),

kept AS MATERIALIZED (FROM members SEMI JOIN telling USING (id)),

counted AS (
    SELECT one.id, other.id AS other_id, count(*) AS count
    FROM kept AS one
    JOIN kept AS other USING (sentence, piece)
    WHERE one.id < other.id
    GROUP BY ALL
    HAVING count(*) > 1
),

tested AS (
    SELECT counted.*, lsv_log_likelihood(count, one.spans, other.spans, total.spans) AS significance
    FROM counted
    JOIN telling AS one ON one.id = counted.id
    JOIN telling AS other ON other.id = other_id
    CROSS JOIN total
)

SELECT unnest([id, other_id]) AS id, unnest([other_id, tested.id]) AS other_id, count, significance
FROM tested
WHERE significance > 0 AND significance >= $lsv_significance;

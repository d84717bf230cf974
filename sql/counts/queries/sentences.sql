-- Cuts lines into sentences of single-spaced chunks. A row is one sentence, as written.
-- Line ends and sentence ends count alike, so the counts do not depend on how sentences are put on lines.
WITH spaced AS (
    SELECT trim(regexp_replace(' ' || text, $spaces, ' ', 'g'), ' ') AS text FROM lines
),

-- A second space marks the cut: 'Go. Now' becomes 'Go.  Now'.
cut AS (
    SELECT unnest(string_split(regexp_replace(text, $sentence_end, '\0 ', 'g'), '  ')) AS sentence FROM spaced
)

SELECT sentence FROM cut WHERE sentence <> '';

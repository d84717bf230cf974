-- Every beginning of a word that the chains learn from: walk gives w, wa, wal and walk. These forms are the words
-- themselves, and all that could be their stems. In a prefixing language they are backwards, here and in all the tables
-- of the chains (see `morph__inward`).
-- Row: a string, numbered so that shorter ones come first.
--   form_id: its number, from 0
--   form: the string
--   count: its occurrences as a word; 0 if it is not a word
--   shorter: the form with one letter less; -1 for a single letter
--   branches: in how many ways it goes on: one for each letter that can follow it, and one more if it is a word
CREATE TEMP TABLE chains_forms AS
WITH frequent AS (
    SELECT word, NULL::VARCHAR AS stem, count FROM vocabulary WHERE rank <= $chain_words AND length(word) <= $LONGEST_FORM
),

learnt AS (
    SELECT word, count FROM morph__turned('frequent')
    UNION ALL
    SELECT form, 1 FROM chains_annotations
),

beginnings AS (
    SELECT left(word, size) AS form, coalesce(max(count) FILTER (size = length(word)), 0) AS count
    FROM (SELECT *, unnest(range(1, length(word) + 1)) AS size FROM learnt)
    GROUP BY form
),

numbered AS MATERIALIZED (
    SELECT (row_number() OVER (ORDER BY length(form), form) - 1)::INTEGER AS form_id, *, left(form, -1) AS start
    FROM beginnings
),

continuations AS (
    SELECT start AS form, count(*) AS letters FROM numbered GROUP BY start
)

SELECT
    numbered.form_id,
    numbered.form,
    numbered.count,
    coalesce(shorter.form_id, -1) AS shorter,
    (coalesce(letters, 0) + (numbered.count > 0)::INTEGER)::INTEGER AS branches
FROM numbered
LEFT JOIN numbered AS shorter ON shorter.form = numbered.start
LEFT JOIN continuations ON continuations.form = numbered.form
ORDER BY numbered.form_id;

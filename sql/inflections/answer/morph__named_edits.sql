-- How a lemma is spelt with each of the user's features, by its first and by its last letters. The two ends are apart,
-- so that the ge of aufgemacht and the et of gearbeitet can meet in a new word.
-- Row: a change at one end of the lemmas that have `edge` there.
--   features: the name of the cell
--   at_start: whether it is the beginning
--   edge: up to five letters, or those that are taken
--   taken: how many letters are taken off
--   put: those that are put there
--   weight: the share of such lemmas that take it. Each letter of the edge triples that
CREATE TABLE morph__named_edits AS
WITH examples AS (
    SELECT features, base, form, morph__edit(base, form) AS edit, CASE WHEN is_given THEN 5 ELSE 1 END AS votes
    FROM (
        SELECT *, morph__letters(lemma, syllables) AS base, morph__letters(word, syllables) AS form FROM morph__features, morph__syllables
        QUALIFY row_number() OVER (PARTITION BY features ORDER BY NOT is_given, md5(lemma), word) <= 3000
    )
),

-- From aufhören to aufgehört, the edit keeps only auf. What it takes and puts after that shows the rest.
parted AS (
    SELECT features, base, votes, CASE
        WHEN rest['start_taken'] = '' AND rest['start_put'] <> '' AND length(edit['end_taken']) > length(rest['end_taken']) + 1
        THEN {
            'start_taken': left(base, length(base) - length(edit['end_taken'])),
            'start_put': left(form, length(form) - length(edit['end_put'])) || rest['start_put'],
            'inner_taken': '', 'inner_put': '', 'end_taken': rest['end_taken'], 'end_put': rest['end_put']
        }
        ELSE edit
    END AS change, change <> edit AS is_parted
    FROM (SELECT *, morph__edit(edit['end_taken'], edit['end_put']) AS rest FROM examples)
),

sides AS (
    SELECT *, unnest(range(least(greatest(5, taken), length(base)) + 1)) AS size
    FROM (
        SELECT
            features, base, votes, unnest([true, false]) AS at_start, unnest([change['start_put'], change['end_put']]) AS put,
            unnest([length(change['start_taken']), length(change['end_taken'])]) AS taken
        FROM parted
        -- A form that keeps little of its lemma, as went, is a pattern for no other.
        WHERE is_parted OR length(base) - length(change['start_taken'] || change['end_taken']) >= 2
    )
)

SELECT features, at_start, edge, taken::INTEGER AS taken, put, (3 ** length(edge) * votes / (total + 5))::FLOAT AS weight
FROM (
    SELECT
        features, at_start, CASE WHEN at_start THEN left(base, size) ELSE right(base, size) END AS edge, taken, put, sum(votes) AS votes,
        sum(sum(votes)) OVER (PARTITION BY features, at_start, edge) AS total
    FROM sides
    GROUP BY features, at_start, edge, taken, put
)
WHERE taken <= length(edge)
ORDER BY ALL;

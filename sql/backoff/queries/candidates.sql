-- The candidates to ask the analyser about in place of each rejected word. A row is a candidate, and the likeliest one
-- of a word has the `rank` 1.
WITH last_letters AS (
    -- A candidate is likelier if many words end in its last letter: చంపు is likelier than చంప.
    SELECT word[-1] AS letter, count(*) AS words
    FROM vocabulary
    GROUP BY letter
),
forms AS (
    -- A bare stem is tried even if the corpus never drops its suffix.
    SELECT word, stem, '' AS ending, edits, coalesce(share, $unseen_share) AS share
    FROM removals
    LEFT JOIN endings ON endings.suffix = removals.suffix AND endings.ending = ''
    UNION ALL
    SELECT word, stem, ending, edits + length(ending), share
    FROM removals
    JOIN endings USING (suffix)
    WHERE ending <> '' AND morph__may_join(stem, ending)
),
weighed AS (
    SELECT
        word,
        stem || ending AS candidate,
        -- The word itself, as the model spells it, comes first.
        CASE WHEN edits = 0 THEN 'analyser' WHEN ending = '' THEN 'stem' ELSE 'restored' END AS source,
        CASE WHEN edits = 0 THEN 'infinity' ELSE pow($edit_weight, edits) * share * coalesce(words, 1) END AS weight
    FROM forms
    LEFT JOIN last_letters ON letter = (stem || ending)[-1]
),
distinct_candidates AS (
    -- One spelling may be both a bare stem and a shorter stem with an ending. It is then reported as a stem, because
    -- max() sorts 'stem' after 'restored'.
    SELECT word, candidate, CASE WHEN isinf(max(weight)) THEN 'analyser' ELSE max(source) END AS source, max(weight) AS weight
    FROM weighed
    GROUP BY word, candidate
),
ranked AS (
    SELECT word, candidate, source, row_number() OVER (PARTITION BY word ORDER BY weight DESC, candidate) AS rank
    FROM distinct_candidates
    QUALIFY rank <= $candidates
),
cased AS (
    SELECT word, candidate, source, 2 * rank - 1 AS rank
    FROM ranked
    UNION ALL
    -- Häusern is also tried as Haus, which an analyser may know only with its capital.
    SELECT word, word[1] || candidate[2:], source, 2 * rank
    FROM ranked
    WHERE word[1] <> candidate[1] AND morph_normalise(word[1]) = candidate[1]
)
SELECT word, candidate, source, row_number() OVER (PARTITION BY word ORDER BY rank) AS rank
FROM cased
WHERE candidate <> word;

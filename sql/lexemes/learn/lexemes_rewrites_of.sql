-- Learns how the words with each beginning or ending, called an edge, are rewritten to reach their targets: words in
-- -ties mostly change ies to y. `source` names a relation of `word`, `target` and `is_sure`.
-- The result has the columns of `morph__rewrites`, and is in letters (see `morph__letters`).
CREATE TEMP MACRO lexemes_rewrites_of(source) AS TABLE
WITH examples AS MATERIALIZED (
    -- A word that is alone in its group may be an inflected form whose other forms never occur. Such a doubtful word counts
    -- as two tenths of an example.
    SELECT word, morph__edit(word, target) AS edit, CASE WHEN is_sure THEN 10 ELSE 2 END AS tenths
    FROM (SELECT morph__letters(word, syllables) AS word, morph__letters(target, syllables) AS target, is_sure FROM query_table(source), morph__syllables)
),

observed AS (
    SELECT
        at_start, edge, tenths,
        length(CASE WHEN at_start THEN start_taken ELSE end_taken END)::TINYINT AS taken, CASE WHEN at_start THEN start_put ELSE end_put END AS put
    FROM (
        SELECT tenths, unnest(edit), unnest(morph__edges(word), recursive := true)
        FROM examples
        WHERE length(word) - length(edit['start_taken'] || edit['end_taken']) >= least(2, length(word))
    )
),

-- The total at each edge is raised by two words (20 tenths), so that the rewrites of a rare edge get lower
-- probabilities.
possible AS MATERIALIZED (
    FROM (
        SELECT
            at_start, edge, taken, put, sum(tenths) AS seen,
            seen / (sum(seen) OVER (PARTITION BY at_start, edge) + 20) AS probability,
            -- If two edges give the same probability, the longer is preferred, since it matches more of the word.
            probability * (1 + 0.15 * length(edge)) AS score
        FROM observed
        GROUP BY at_start, edge, taken, put
    )
    WHERE seen >= 20 AND probability >= 0.02 AND taken <= length(edge)
        AND (NOT contains(put, '''') OR contains($word_characters, ''''))
),

-- A rewrite is dropped from an edge if a longer edge accounts for nearly all its uses. The words in -ped that lose
-- three letters all end in -pped, as stopped does, so the rewrite must not be offered to helped.
counted AS MATERIALIZED (
    FROM possible AS own
    ANTI JOIN possible AS longer
        ON longer.at_start = own.at_start AND longer.taken = own.taken AND longer.put = own.put
        AND own.edge = CASE WHEN longer.at_start THEN longer.edge[:-2] ELSE longer.edge[2:] END
        AND longer.seen >= 0.9 * own.seen AND longer.probability > 1.2 * own.probability
),

-- What the shorter edges already say about the words with each edge: -ies and -es for those in -ties.
inherited AS (
    SELECT
        own.at_start, own.edge, own.taken, own.put,
        max(shorter.probability) FILTER (shorter.taken = own.taken AND shorter.put = own.put) AS known_probability,
        max({'score': shorter.score, 'taken': shorter.taken, 'put': shorter.put}) AS known_guess
    FROM (SELECT *, unnest(range(length(edge))) AS size FROM counted) AS own
    JOIN counted AS shorter
        ON shorter.at_start = own.at_start AND shorter.edge = lexemes_edge(own.edge, own.at_start, size)
    GROUP BY ALL
),

judged AS (
    SELECT
        *,
        row_number() OVER (PARTITION BY at_start, edge ORDER BY score DESC, taken, put) = 1
        AND coalesce(score > known_guess.score AND (taken, put) <> (known_guess.taken, known_guess.put), true) AS is_guess
    FROM counted
    LEFT JOIN inherited USING (at_start, edge, taken, put)
),

kept AS MATERIALIZED (
    SELECT at_start, edge, taken, put, round(100 * probability)::TINYINT AS percent, is_guess
    FROM judged, morph__alphabet
    -- A row that says little more than a shorter edge does is left out.
    WHERE (is_guess OR probability > 1.5 * coalesce(known_probability, 0))
        -- Stemming a guessed stem must not change it, so respelling and normalising must leave the letters that are put.
        -- The 'a' is there because `morph__respelt` leaves a single letter alone. chr(8204) is the zero-width non-joiner.
        AND morph__respelt('a' || put, letters, swaps) = 'a' || put AND NOT starts_with(put, chr(8204))
)

FROM kept
UNION ALL
-- Any end may be left as it is.
SELECT at_start, '', 0::TINYINT, '', 1::TINYINT, false
FROM (VALUES (false), (true)) AS ends (at_start)
ANTI JOIN (FROM kept WHERE edge = '' AND put = '') USING (at_start);

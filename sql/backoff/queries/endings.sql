-- Learns which endings to restore: those that the corpus's stems take in place of each suffix that was
-- removed. Many stems take both ాలను and ం, so పుస్తక + ాలను is tried as పుస్తకం.
CREATE OR REPLACE TEMP TABLE endings AS
WITH removed AS (
    SELECT DISTINCT suffix
    FROM removals
    WHERE suffix <> ''
),
cuts AS (
    -- A stem must have at least three letters, since shorter ones take the same endings by chance.
    SELECT word, unnest(range(greatest(3, length(word) - $max_suffix), length(word) + 1)) AS cut
    FROM vocabulary
    WHERE rank <= $words
),
splits AS (
    SELECT word[:cut] AS stem, word[cut + 1:] AS suffix
    FROM cuts
),
suffixes AS (
    SELECT suffix, count(*) AS stems, sum(count(*)) OVER (PARTITION BY suffix[1]) AS stems_by_letter
    FROM splits
    GROUP BY suffix
),
swaps AS (
    SELECT taken.suffix, put.suffix AS ending, count(*) AS stems
    FROM splits AS taken
    JOIN splits AS put USING (stem)
    WHERE length(put.suffix) <= $max_ending AND put.suffix <> taken.suffix
    GROUP BY taken.suffix, put.suffix
),
swaps_by_letter AS (
    -- A rare or unseen suffix behaves like the others that begin with its letter.
    SELECT suffix[1] AS letter, ending, sum(swaps.stems) / stems_by_letter AS share
    FROM swaps
    JOIN suffixes USING (suffix)
    GROUP BY letter, ending, stems_by_letter
    -- A letter keeps three times as many endings as a suffix will, since its suffixes need different ones.
    QUALIFY row_number() OVER (PARTITION BY letter ORDER BY share DESC, ending) <= 3 * $endings
),
smoothed AS (
    SELECT
        removed.suffix,
        swaps_by_letter.ending,
        (coalesce(swaps.stems, 0) + swaps_by_letter.share) / (coalesce(suffixes.stems, 0) + 1) AS share
    FROM removed
    JOIN swaps_by_letter ON swaps_by_letter.letter = removed.suffix[1]
    LEFT JOIN suffixes ON suffixes.suffix = removed.suffix
    LEFT JOIN swaps ON swaps.suffix = removed.suffix AND swaps.ending = swaps_by_letter.ending
)
SELECT suffix, ending, share
FROM smoothed
QUALIFY row_number() OVER (PARTITION BY suffix ORDER BY share * pow($edit_weight, length(ending)) DESC, ending) <= $endings;

-- The likely analyses of one normalised word, with no look-up of the word itself.
-- Suffixes and known forms are peeled off from the right. Only the best path of each length is kept at
-- each position, so a word of n letters has at most 8n paths, however many ways there are to cut it.
-- Row: an analysis.
--   share: its probability among the word's analyses
--   cuts: the characters before each of its own cuts
--   parents: its known forms, rightmost first: each form, and the span of the word that it covers
-- Example: FROM morph_parses('refinancings') ORDER BY share DESC
CREATE MACRO morph_parses(w) AS TABLE
WITH RECURSIVE asked AS MATERIALIZED (
    SELECT w AS word
),

spans AS MATERIALIZED (
    SELECT start, stop, substr(word, start + 1, stop - start) AS piece
    FROM (
        SELECT word, stop, unnest(range(greatest(stop - 20, 1), stop)) AS start
        FROM (SELECT word, unnest(range(2, length(word) + 1)) AS stop FROM asked)
    )
),

-- 0.5 is the odds that what remains is made for this word alone, as FRESH_PARENT is in em.py.
steps AS MATERIALIZED (
    SELECT
        start, stop, 0.5 * probability::DOUBLE AS odds, piece AS suffix,
        list_prepend(start, list_transform(inner_cuts, lambda cut: start + cut)) AS cuts,
        []::STRUCT(form VARCHAR, start BIGINT, stop BIGINT)[] AS parents
    FROM spans
    JOIN morph_affix_odds ON kind = 'suffix' AND affix = piece
    WHERE start >= 2
    UNION ALL
    SELECT start, stop, 0.5 * weight::DOUBLE, NULL, [start], [{'form': form, 'start': start, 'stop': stop}]
    FROM spans
    JOIN morph_parents ON form = piece
    WHERE stop - start >= 3
),

compounding AS MATERIALIZED (
    SELECT coalesce(max(probability), 0)::DOUBLE AS odds FROM morph_affix_odds WHERE kind = 'compound'
),

-- `suffix` is the last piece peeled off; it is NULL after a known form, which still owes its joint.
paths AS (
    SELECT
        length(word) AS remaining, 0 AS depth, 1::DOUBLE AS odds, '' AS suffix, []::BIGINT[] AS cuts,
        []::STRUCT(form VARCHAR, start BIGINT, stop BIGINT)[] AS parents
    FROM asked
    UNION ALL
    SELECT start, depth + 1, best.odds, best.suffix, best.cuts, best.parents
    FROM (
        SELECT steps.start, paths.depth, max({
            'odds': paths.odds * steps.odds * if(paths.suffix IS NULL, compounding.odds, 1),
            'suffix': steps.suffix,
            'cuts': paths.cuts || steps.cuts,
            'parents': paths.parents || steps.parents
        }) AS best
        FROM paths
        JOIN steps ON steps.stop = paths.remaining
        CROSS JOIN compounding
        WHERE paths.depth < 8 AND (paths.suffix IS NOT NULL OR paths.remaining >= 3)
        GROUP BY steps.start, paths.depth
    )
),

stopped AS MATERIALIZED (
    SELECT
        paths.*,
        left(word, remaining) AS rest,
        paths.odds * CASE WHEN suffix IS NOT NULL THEN 1 WHEN remaining >= 3 THEN compounding.odds ELSE 0 END AS joined
    FROM paths, asked, compounding
),

as_roots AS (
    SELECT
        size,
        exp(
            sum(coalesce(three.log_next, two.log_next - 1, -8)::DECIMAL(9, 3)) OVER (ORDER BY size)
            + coalesce(three.log_end, two.log_end, -4)
        ) AS odds
    FROM (SELECT word, unnest(range(1, length(word) + 1)) AS size FROM asked)
    LEFT JOIN morph_root_letters AS three ON three.letters = right(left(word, size), 3)
    LEFT JOIN morph_root_letters AS two ON two.letters = right(left(word, size), 2)
),

-- carri|ed may come from carri, or by a change from carry.
spellings AS (
    SELECT joined AS odds, cuts, parents, remaining, rest AS parent, false AS respelt FROM stopped WHERE depth > 0
    UNION ALL
    SELECT joined * probability, cuts, parents, remaining, morph_respell(rest, was, becomes, inside), true
    FROM stopped
    JOIN morph_spelling_changes USING (suffix)
),

analyses AS (
    SELECT joined * as_roots.odds AS odds, cuts, parents
    FROM stopped
    JOIN as_roots ON size = remaining
    UNION ALL
    SELECT odds * weight / 0.5, cuts, list_append(parents, {'form': form, 'start': 0, 'stop': remaining})
    FROM spellings
    JOIN morph_parents ON form = parent
    WHERE is_word OR NOT respelt
    UNION ALL
    SELECT odds * probability / 0.5, cuts, parents
    FROM stopped
    JOIN morph_affix_odds ON kind = 'prefix' AND affix = rest
    WHERE suffix IS NULL
)

SELECT round(odds / sum(odds) OVER (), 4) AS share, cuts, parents
FROM analyses
WHERE odds > 0
QUALIFY share >= 0.01;

-- The stems of normalised words that were not grouped. `source` names a relation of distinct `word`s.
-- A word loses its clitics, is respelt in the model's alphabet, and then takes the likeliest rewrite that leads to a
-- known word, with or without its accents. If none does, it takes the usual rewrite for its beginning and ending,
-- called the guess, and tries again. So unseen vape and vaping both reach vap, and stemming vap does not change it.
-- The rewrites work on letters, so that they can reach into a syllable sign.
-- Row: a word.
--   word: the word
--   stem: its stem
--   relative: the known word that it led to, if any
-- Example: WITH asked AS (SELECT 'refinancings' AS word) FROM morph__unseen_stems('asked')
CREATE MACRO morph__unseen_stems(source) AS TABLE
-- morphdb/using/lookup/unseen.py repeats this macro in Python.
WITH RECURSIVE steps AS (
    SELECT
        word, morph__respelt(host, letters, swaps) AS form, NULL::VARCHAR AS stem, false AS is_done, 0 AS depth,
        -- A word that keeps its apostrophe, such as o'brien, is not rewritten: a part of the result could pass for a clitic.
        clitic_side IS NOT NULL AND contains(form, '''') AS is_fixed
    FROM (
        -- A clitic must be one that was learnt, or be built on one, as 'dakiler is on 'da. So qur'an stays whole.
        SELECT word, clitic_side, CASE
            WHEN NOT contains(word, '''') THEN word
            WHEN list_bool_or(list_transform(clitics, lambda clitic: contains(word, clitic))) THEN morph__host(word, clitic_side)
            ELSE word
        END AS host
        FROM query_table(source), morph__clitic_side
    ), morph__alphabet
    UNION ALL (
        -- Each round rewrites `form` once. These are the rewrites that its edges allow.
        -- `spelt` is the form in letters. `guess_size` is the length of the longest edge for which a rewrite is the guess.
        WITH matching AS (
            SELECT word, form, spelt, depth, at_start, taken, put, max(percent) AS percent, max(length(edge)) FILTER (is_guess) AS guess_size
            FROM (
                SELECT *, unnest(morph__edges(spelt), recursive := true)
                FROM (SELECT steps.*, morph__letters(form, syllables) AS spelt FROM steps, morph__syllables WHERE NOT is_done AND depth < $STEM_ROUNDS)
            )
            JOIN morph__rewrites USING (at_start, edge)
            WHERE NOT is_fixed OR (taken = 0 AND put = '')
            GROUP BY word, form, spelt, depth, at_start, taken, put
        ),

        -- `fallback` ranks the rewrites that may be taken even if they reach no known word. The guess of the longest
        -- edge ranks above leaving that end as it is. It is NULL for any other rewrite.
        ends AS (
            SELECT word, form, spelt, depth, at_start, {'taken': taken, 'put': put, 'percent': percent::INTEGER, 'fallback': CASE
                WHEN guess_size = max(guess_size) OVER (PARTITION BY word, at_start) THEN 1 + taken
                WHEN taken = 0 AND put = '' THEN 0
            END} AS rewrite
            FROM matching
        ),

        -- Every rewrite of the start, an `opening`, is paired with every rewrite of the end, a `closing`.
        combined AS (
            SELECT word, form, spelt, depth, opening, unnest(closings) AS closing
            FROM (
                SELECT word, form, spelt, depth, unnest(list(rewrite) FILTER (at_start)) AS opening, list(rewrite) FILTER (NOT at_start) AS closings
                FROM ends
                GROUP BY word, form, spelt, depth
            )
        ),

        -- `score` is the probability of the two rewrites, scaled by the number of letters that they keep.
        tried AS (
            SELECT
                word, form, depth,
                length(spelt) - opening['taken'] - closing['taken'] AS kept,
                opening['percent'] * closing['percent'] / 10000 * sqrt(2) ** (least(kept, $STEM_SUREST_KEPT) - $STEM_USUAL_KEPT) AS score,
                score > $STEM_LIKELY_SCORE AS is_likely,
                opening['fallback'] + closing['fallback'] AS fallback,
                CASE
                    WHEN kept = length(spelt) AND opening['put'] || closing['put'] = '' THEN form
                    WHEN length(spelt) > $STEM_LONGEST_ABBREVIATION OR kept = length(spelt) THEN morph__rewrite(spelt, opening, closing, $STEM_FEWEST_KEPT, syllables)
                END AS result
            FROM combined, morph__syllables
            WHERE is_likely OR fallback IS NOT NULL
        ),

        known AS (
            SELECT word AS bare, word, stem, 0 AS precedence FROM morph__lexicon
            UNION ALL
            SELECT bare, word, stem, precedence FROM morph__accented_stems
        ),

        -- `fit` says how well the result matches a known word with the same bare form. It is 1 for that very word, less
        -- for another spelling of it, 0 for what may be a typing slip, and NULL for a different word.
        reached AS (
            SELECT
                tried.*,
                CASE
                    WHEN known.word IS NULL THEN NULL
                    WHEN known.word = result THEN 1
                    WHEN morph__is_barer(result, known.word, known.bare) OR morph__is_foreign(result, letters) THEN $STEM_RESPELT_FIT
                    -- Different accents make a different word if the word is short, or if they are in its last two
                    -- letters. Elsewhere they may be a slip. An ı for an i may be one even there, since a capital I
                    -- becomes ı in Turkish.
                    WHEN result = form AND length(form) >= $STEM_SHORTEST_SLIP
                        AND replace(right(form, 2), 'ı', 'i') IN (right(known.word, 2), right(known.bare, 2)) THEN 0
                END AS fit,
                CASE WHEN fit IS NOT NULL THEN known END AS relative
            FROM tried
            LEFT JOIN known ON known.bare = morph__bare(result)
            CROSS JOIN morph__alphabet
        ),

        -- The greatest struct wins, field by field. So a form that is itself a known word comes before any rewrite.
        chosen AS (
            SELECT word, form, depth, max({
                'is_found': coalesce(result = form AND fit > 0, false),
                'score': CASE WHEN fit = 0 THEN $STEM_SLIP_SCORE WHEN fit > 0 AND is_likely THEN score * fit ELSE 0 END,
                'fallback': coalesce(fallback, 0),
                'precedence': -coalesce(relative['precedence'], 0),
                'form': coalesce(relative['word'], result),
                'stem': relative['stem']
            }) AS best
            FROM reached
            WHERE result = form OR (fit IS NOT NULL AND is_likely) OR (result IS NOT NULL AND fallback IS NOT NULL AND kept >= $STEM_FEWEST_GUESSED)
            GROUP BY word, form, depth
        )

        SELECT word, best['form'], best['stem'], best['stem'] IS NOT NULL OR best['form'] = form, depth + 1, false FROM chosen
    )
)

-- If the guesses still change the form in the last round, they are dropped and the word is its own stem.
SELECT word, coalesce(any_value(coalesce(stem, form)) FILTER (is_done), word) AS stem, any_value(form) FILTER (stem IS NOT NULL) AS relative
FROM steps
GROUP BY word;

-- The possible analyses, or parses, of normalised words. The words themselves are not looked up.
-- Suffixes and known forms are taken off the end one after another, as s and then ing are off refinancings. Such a
-- sequence is a path. At each position only the best path for each number of pieces is kept, so a word of n letters has
-- at most 8n paths, however many ways there are to cut it.
-- `source` names a relation of distinct `word`s. Macros that take such a name can be nested without DuckDB copying the
-- word at each level.
-- Row: a parse.
--   word: the word
--   score: its log probability, in hundredths of a nat
--   cuts: its cuts, as a mask (see `morph__cut_bit`)
-- Example: WITH asked AS (SELECT 'refinancings' AS word) FROM morph__parses('asked') ORDER BY score DESC
CREATE MACRO morph__parses(source) AS TABLE
-- A span is any run of a word's letters. In walked, the span ed has the `start` 4 and the `stop` 6.
WITH RECURSIVE spans AS MATERIALIZED (
    SELECT word, start::INTEGER AS start, stop::INTEGER AS stop, substr(word, start + 1, stop - start) AS piece
    FROM (
        SELECT word, stop, unnest(range(stop)) AS start
        FROM (SELECT word, unnest(range(1, length(word) + 1)) AS stop FROM query_table(source))
    )
),

-- A span is looked up as it stands, and without each infix or doubled syllable that it could have.
readings AS (
    SELECT word, start, stop, piece, 0 AS place, 0 AS size, 0 AS cost FROM spans
    UNION ALL
    SELECT word, start, stop, morph__without(piece, place, size), place, size, ($SCORE_UNIT * ln(probability))::INTEGER
    FROM (
        SELECT *, morph__insertion_start(piece, letters, size, at_start) AS place
        FROM spans, (FROM morph__insertions JOIN morph__affix_probabilities USING (affix, kind))
    )
    WHERE place IS NOT NULL
),

-- The pieces are the spans that are an affix or a known form, in a place where one may stand.
pieces AS MATERIALIZED (
    SELECT
        word, start, stop, piece, kind, size,
        cost + CASE WHEN start = 0 THEN score ELSE later_score END AS score,
        -- The shift turns positions in the piece into positions in the word.
        morph__inserted_cuts(cuts, place, size, stop - start) << start AS cuts
    FROM readings
    JOIN morph__piece_probabilities USING (piece)
    WHERE (size = 0 OR is_word) AND CASE kind
        WHEN 'suffix' THEN start >= $SHORTEST_STEM
        WHEN 'form' THEN start = 0 OR stop - start >= $SHORTEST_PARENT
        ELSE start = 0
    END
),

-- A path has taken `depth` pieces off the end of the word, and has `remaining` characters left to explain.
-- Each step takes what is left for a parent that was made for this word alone, and so adds `morph__fresh_score`. If
-- what is left turns out to be known, `openings` subtracts that score again.
-- `last_stop` tells what was taken off last. It is where that piece ends if it is a suffix, 0 if it is a known form,
-- and -1 before the first step.
paths AS (
    SELECT word, length(word)::INTEGER AS remaining, 0 AS depth, 0 AS score, 0::BIGINT AS cuts, -1 AS last_stop
    FROM query_table(source)
    UNION ALL
    SELECT word, start, depth + 1, max(score), arg_max(cuts, path_order), arg_max(last_stop, path_order)
    FROM (
        SELECT
            paths.word, start, depth,
            paths.score + pieces.score + morph__fresh_score() AS score,
            paths.cuts | pieces.cuts | morph__cut_bit(start) AS cuts,
            CASE WHEN kind = 'suffix' THEN stop ELSE 0 END AS last_stop,
            morph__path_order(paths.score + pieces.score, stop, kind = 'form') AS path_order
        FROM paths
        JOIN pieces ON pieces.word = paths.word AND stop = remaining
        WHERE depth < $MOST_PIECES AND start > 0 AND (last_stop <> 0 OR remaining >= $SHORTEST_PARENT)
    )
    -- A path that explains its letters far worse than chance cannot win, and is dropped. It is spared if it has just
    -- taken off a known form and the rest may be a prefix, as in un|kind. That form was scored as the second part of a
    -- compound, and a prefix gives the cost back (see `morph__piece_probabilities`).
    WHERE score > $HOPELESS_SCORE + $HOPELESS_LETTER_SCORE * (length(word) - start) OR (last_stop = 0 AND start <= $LONGEST_PREFIX)
    GROUP BY word, start, depth
),

-- How much each beginning of the word looks like a root. `next` scores its last letter after the ones before, and
-- `ending` scores a root that ends there.
letters AS (
    SELECT
        word, stop,
        coalesce(three.score, two.score + $UNKNOWN_TRIGRAM_SCORE, $UNKNOWN_BIGRAM_SCORE) AS next,
        coalesce(three.end_score, two.end_score, $UNKNOWN_END_SCORE) AS ending
    FROM spans
    LEFT JOIN morph__root_letters AS three ON three.letters = right(piece, 3)
    LEFT JOIN morph__root_letters AS two ON two.letters = right(piece, 2)
    WHERE start = 0
),

-- An opening explains the beginning that a path leaves over: as an unknown root, as a known form or prefix, or as a
-- known word with a spelling change. `needs` is the `last_stop` that the path must have, if any: a prefix must stand
-- before a known form, and a spelling change before the suffix that causes it.
openings AS (
    SELECT word, stop, (ending + sum(next) OVER (PARTITION BY word ORDER BY stop))::INTEGER AS score, 0::BIGINT AS cuts, NULL AS needs
    FROM letters
    UNION ALL
    SELECT word, stop, score - morph__fresh_score(), cuts, CASE WHEN kind = 'prefix' THEN 0 END
    FROM pieces
    WHERE start = 0 AND (stop < length(word) OR size > 0)
    UNION ALL
    -- The carri of carri|ed is carry with a spelling change. Of the parent's cuts, those before the suffix are kept.
    SELECT word, start, (parent.score + $SCORE_UNIT * ln(probability))::INTEGER - morph__fresh_score(), parent.cuts & (morph__cut_bit(start) - 1), stop
    FROM pieces
    JOIN morph__spelling_changes ON pieces.kind = 'suffix' AND suffix = pieces.piece AND probability >= $LIKELY_CHANGE
    JOIN morph__piece_probabilities AS parent ON parent.piece = morph__respell(left(word, start), was, becomes, inside)
    WHERE parent.is_word
)

SELECT paths.word, paths.score + openings.score AS score, paths.cuts | openings.cuts AS cuts
FROM paths
JOIN openings ON openings.word = paths.word AND stop = remaining
WHERE coalesce(needs = last_stop, last_stop <> 0 OR remaining >= $SHORTEST_PARENT);

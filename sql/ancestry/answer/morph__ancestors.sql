-- The forms that a word is built from, by its morphs. This is the one way back to a root, for corpus words, unseen words
-- and corrections alike. The other morphs are added to the root one by one, and the corpus words on the way are kept:
-- un|help|ful has help and helpful. `source` names a relation of distinct `word`s with their `morphs`.
-- Row: a word of several morphs.
--   word: the word
--   ancestors: its root, and then the words between that and the word
-- Example: WITH asked AS (SELECT 'unhelpful' AS word, ['un', 'help', 'ful'] AS morphs) FROM morph__ancestors('asked')
CREATE MACRO morph__ancestors(source) AS TABLE
WITH asked AS MATERIALIZED (
    SELECT word, list_transform(morph__mirror_list(morphs, is_prefixing), lambda morph: morph__inward(morph, is_prefixing, syllables)) AS morphs
    FROM query_table(source), morph__direction
    WHERE len(morphs) > 1
),

-- Each morph is scored as the root, as a suffix after it, and as anything before it, as in `morph__parses`.
roles AS (
    SELECT
        word, morphs, place, $HOPELESS_SCORE + $HOPELESS_LETTER_SCORE * length(piece) AS unknown,
        greatest(unknown, max(score) FILTER (kind = 'form' AND (place = 1 OR length(piece) >= $SHORTEST_PARENT))) AS as_root,
        greatest(unknown, max(later_score) FILTER (kind = 'suffix')) AS after_root,
        greatest(as_root, max(score) FILTER (kind = 'prefix' OR (kind = 'suffix' AND place > 1))) AS before_root
    FROM (
        SELECT word, morphs, place, piece, kind, later_score, CASE WHEN place = 1 THEN score ELSE later_score END AS score
        FROM (SELECT *, unnest(morphs) AS piece, generate_subscripts(morphs, 1) AS place FROM asked)
        LEFT JOIN morph__piece_probabilities USING (piece)
    )
    GROUP BY word, morphs, place, piece
),

-- The root is the morph that gives the whole word its best score. Of two that tie, it is the longer, and then the later.
rooted AS (
    SELECT word, morphs, max((score, length(morphs[place]), place))[3] AS root
    FROM (SELECT *, sum(before_root - after_root) OVER (PARTITION BY word ORDER BY place) - before_root + as_root AS score FROM roles)
    GROUP BY word, morphs
),

-- `surface` is a run of `size` morphs around the root, and `suffix` is the next one.
steps AS MATERIALIZED (
    SELECT word, size, morphs[start + size] AS suffix, array_to_string(morphs, '') AS whole, array_to_string(morphs[start:start + size - 1], '') AS surface
    FROM (
        SELECT *, unnest(range(greatest(root - size, 0), least(root, len(morphs) - size + 1))) + 1 AS start
        FROM (SELECT *, unnest(range(1, len(morphs))) AS size FROM rooted)
    )
),

-- A step is also tried with each spelling change undone, since the happi of happi|ness stands for happy. The root may
-- be the whole word without an infix or a doubled syllable.
spellings AS (
    SELECT word, size, surface || suffix AS child, surface AS piece, 1 AS probability, true AS is_surface FROM steps
    UNION ALL
    SELECT word, size, surface || suffix, nullif(morph__respell(surface, was, becomes, inside), whole), probability, false
    FROM steps
    JOIN morph__spelling_changes USING (suffix)
    UNION ALL
    SELECT word, 1, whole, morph__without(whole, morph__insertion_start(whole, letters, size, at_start), size), 1, false
    FROM (SELECT word, array_to_string(morphs, '') AS whole FROM asked), morph__insertions
),

-- The parent that the chains chose comes first, and then the likeliest word.
forms AS (
    SELECT word, size, max((coalesce(is_word, false), link.form IS NOT NULL, round(score + $SCORE_UNIT * ln(spellings.probability)), piece))[4] AS form
    FROM spellings
    LEFT JOIN (FROM morph__piece_probabilities WHERE is_word) USING (piece)
    LEFT JOIN morph__links AS link ON link.form = child AND link.parent = piece
    WHERE (is_word OR (is_surface AND size = 1)) AND (spellings.probability >= $LIKELY_CHANGE OR link.form IS NOT NULL)
    GROUP BY word, size
)

SELECT word, morph__distinct(list(morph__outward(form, is_prefixing, syllables) ORDER BY size)) AS ancestors
FROM forms, morph__direction
GROUP BY word;

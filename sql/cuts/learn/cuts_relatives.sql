-- The related words that could support a cut in `cuts_suspects`, as help does for help|ful. Such a relative is one
-- side of the cut, or shares a bound stem with the word. The other side must be a common affix or a word.
-- Row: a suspect cut and a relative that is not much rarer than the word.
--   stem: the stem of the group of forms
--   before: the letters before the cut
--   id: the word that is cut
--   suffix: the piece after the cut
--   relative_id: the relative
--   relative_rank: its rank by count
--   is_form: whether the relative is in the word's own group, as sagt is for ge-sagt
CREATE TEMP TABLE cuts_relatives AS
WITH productive AS MATERIALIZED (
    SELECT kind, affix FROM morph__affix_probabilities WHERE uses >= $PRODUCTIVE_SHARE * (SELECT count(*) FROM morph__parents WHERE is_word)
),

sides AS MATERIALIZED (
    SELECT
        *,
        piece_after IN (SELECT affix FROM productive WHERE kind = 'suffix') AS has_suffix,
        piece_before IN (SELECT affix FROM productive WHERE kind = 'prefix') AS has_prefix
    FROM (SELECT *, word[previous + 1:position] AS piece_before, word[position + 1:next] AS piece_after FROM cuts_suspects)
),

-- A side of the cut may be a word itself: help in help|ful, and both sides in sun|flower.
parts AS MATERIALIZED (
    SELECT stem, before, is_left, relative
    FROM sides, (VALUES (true), (false)) AS hands (is_left),
        unnest(CASE WHEN is_left THEN [before, piece_before] ELSE [piece_after, substr(word, position + 1)] END) AS pieces (relative)
    WHERE length(relative) >= CASE WHEN relative = before THEN $SHORTEST_STEM ELSE $SHORTEST_PARENT END
        AND EXISTS (FROM cuts_words AS part WHERE part.word = relative AND part.count * $RARER_FORM >= sides.count)
),

candidates AS (
    SELECT stem, before, relative
    FROM parts
    JOIN sides USING (stem, before)
    QUALIFY CASE WHEN is_left THEN has_suffix ELSE has_prefix END OR count(DISTINCT is_left) OVER (PARTITION BY stem, before) = 2
    UNION
    -- The left side may be a word with a spelling change: decide in decis|ion.
    SELECT stem, before, morph__respell(before, was, becomes, inside)
    FROM sides
    JOIN morph__spelling_changes ON suffix = piece_after AND probability >= $LIKELY_CHANGE
    WHERE has_suffix AND length(morph__respell(before, was, becomes, inside)) >= $SHORTEST_PARENT
    UNION
    -- The relative may add another suffix to the same bound stem: econom|y beside econom|ic.
    SELECT stem, before, form
    FROM sides
    JOIN (FROM morph__links SEMI JOIN productive USING (kind, affix)) ON kind = 'suffix' AND parent = before
    WHERE has_suffix AND position >= $SHORTEST_PARENT AND affix[1] <> piece_after[1]
)

SELECT sides.stem, before, sides.id, piece_after AS suffix, other.id AS relative_id, other.rank AS relative_rank, other.stem = sides.stem AS is_form
FROM candidates
JOIN sides USING (stem, before)
JOIN cuts_words AS other ON other.word = relative
WHERE other.id <> sides.id AND other.count * CASE WHEN is_form THEN $RARER_FORM ELSE $RARER_RELATIVE END >= sides.count;

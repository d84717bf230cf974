-- The outermost affix of each word, such as -s in workers, if the word's link was judged to be a cut.
-- Row: a word and its affix, both the right way round even in a prefixing language.
--   word: the word
--   count: occurrences
--   kind: prefix, suffix, infix or reduplication
--   affix: its letters, or which letters are doubled
--   is_typical: whether the word is cut with confidence, and its parent is a word
CREATE TEMP TABLE ancestry_affixed AS
WITH made AS (
    SELECT known.*, link.kind, link.affix, link.cut, link.parent IN (SELECT form FROM cuts_known) AS has_free_parent
    FROM cuts_known AS known
    JOIN morph__links AS link USING (form)
    WHERE list_contains(form_cuts, link.cut)
)

SELECT
    word,
    count,
    CASE WHEN made.kind NOT IN ('prefix', 'suffix') THEN made.kind WHEN (made.kind = 'suffix') = is_prefixing THEN 'prefix' ELSE 'suffix' END AS kind,
    -- Of an affix that was cut further, such as -er-s, the outer part was added last.
    CASE made.kind
        WHEN 'suffix' THEN morph__outward(substr(form, list_max(form_cuts) + 1), is_prefixing, syllables)
        WHEN 'prefix' THEN morph__outward(left(form, list_min(form_cuts)), is_prefixing, syllables)
        ELSE made.affix
    END AS affix,
    confidence >= $TYPICAL_CONFIDENCE AND has_free_parent AS is_typical
FROM made, morph__direction
WHERE made.kind <> 'compound'
UNION ALL
SELECT word || '-' || word, count, 'reduplication', 'whole word', true FROM ancestry_doubled_words;

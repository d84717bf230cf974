-- The morphs and chains of the corrected words and of their known forms, where a correction bears on them.
-- Row: a word.
--   word: the normalised word
--   morphs: its morphs
--   chain: its root, the words up to its stem, and itself
--   is_recut: whether the morphs come from a correction, and so hold in the words that are built on it
CREATE TABLE morph__corrected_forms AS
SELECT
    forms.word,
    CASE
        WHEN forms.word = forms.stem THEN stem.morphs
        WHEN forms.given IS NOT NULL THEN forms.given
        WHEN base.is_corrected THEN morph__recut(forms.word, forms.morphs, base.word, base.given)
        WHEN stem.is_recut THEN morph__recut(forms.word, forms.morphs, stem.word, stem.morphs)
        ELSE forms.morphs
    END AS morphs,
    CASE
        -- The stem's chain may hold the word already: the word is the stem, or the stem is built on it, as sagen is on sag.
        WHEN list_contains(stem.chain, forms.word) THEN stem.chain[:list_position(stem.chain, forms.word)]
        ELSE list_append(coalesce(stem.chain, [forms.stem]), forms.word)
    END AS chain,
    forms.is_corrected OR base.is_corrected OR coalesce(stem.is_recut, false) AS is_recut
FROM corrections_forms AS forms
JOIN corrections_forms AS base ON base.word = forms.follows
-- If two words are each other's stem, neither has a row to join.
LEFT JOIN corrections_stem_analyses AS stem ON stem.word = forms.stem
WHERE forms.is_moved OR base.is_corrected OR stem.is_changed
ORDER BY forms.word;

-- Each distinct token as it was typed, with $marker between its morphs. A marker that the token already has is doubled.
-- `analysed` has each token as `word`, and its normalised morphs as `result`.
WITH cuts AS (
    SELECT
        word,
        list_transform(range(1, len(result)), lambda i: length(array_to_string(result[:i], ''))) AS normal_cuts,
        word = nfc_normalize(word) AND length(word) = length(array_to_string(result, '')) AS is_aligned
    FROM analysed
),

typed_cuts AS (
    SELECT word, CASE
        WHEN NOT morph__is_word(morph_normalise(word)) THEN []
        WHEN is_aligned THEN normal_cuts
        -- Normalising changed the number of characters, so each cut moves to the end of the longest typed beginning
        -- that normalises to no more than it. café|s, typed with a separate accent, is cut after five characters and not four.
        ELSE list_transform(normal_cuts, lambda cut: list_max(
            list_filter(range(1, length(word)), lambda size: length(morph_normalise(word[:size])) <= cut)
        ))
    END AS places
    FROM cuts
)

SELECT
    word,
    array_to_string(
        list_transform(morph__cut(word, places), lambda morph: replace(morph, $marker, $marker || $marker)), $marker
    ) AS result
FROM typed_cuts;

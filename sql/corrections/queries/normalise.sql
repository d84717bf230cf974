-- The corrections in `typed` as the model spells them, each with the `fault` for which it cannot apply, if any.
-- A word is normalised whole, since a letter's form can depend on what follows it, and is then cut where its morphs end.
WITH normalised AS (
    SELECT
        line, typed.word AS typed_word, typed.morphs AS typed_morphs,
        morph_normalise(typed.word) AS word, morph_normalise(typed.stem) AS stem, morph__tokens(typed.word) AS tokens
    FROM typed
),

cut AS (
    SELECT *, CASE
        WHEN morph_normalise(array_to_string(typed_morphs, '')) = word AND NOT list_contains(typed_morphs, '')
            THEN morph__cut(word, morph__cuts_of(typed_morphs))
    END AS morphs
    FROM normalised
)

SELECT line, word, morphs, stem, CASE
    WHEN word = '' OR stem = '' THEN 'a word and its stem cannot be empty'
    WHEN tokens <> [word] THEN format(
        '''{}'' is not one word, so a correction would never apply: text is read as [{}]', typed_word, array_to_string(tokens, '] [')
    )
    WHEN NOT morph__is_word(word) THEN format('''{}'' is never analysed: a word starts with a letter and has no digit, but for those in word_characters', typed_word)
    WHEN length(word) > $max_word_length THEN format('''{}'' is never analysed: it has over {} characters', typed_word, $max_word_length)
    WHEN typed_morphs IS NOT NULL AND morphs IS NULL
        THEN format('the morphs ''{}'' do not spell ''{}''', coalesce(array_to_string(typed_morphs, ' '), ''), typed_word)
    WHEN min(stem) OVER same_word <> max(stem) OVER same_word OR min(morphs) OVER same_word <> max(morphs) OVER same_word
        THEN format('''{}'' is also corrected otherwise, in lines {}', typed_word, array_to_string(list_sort(list(line) OVER same_word), ', '))
END AS fault
FROM cut
WINDOW same_word AS (PARTITION BY word)
ORDER BY line;

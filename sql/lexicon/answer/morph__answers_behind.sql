-- The answers that bear most on a word's lemma: those with that lemma, or else those that change their ending alike.
-- `source` names a relation of one `word` with its `lemma`.
-- Row: the one result.
--   answers: up to three of them, in words; NULL if there is none
--   has_lemma: whether they have the word's lemma
-- Example: WITH asked AS (SELECT 'walked' AS word, 'walk' AS lemma) FROM morph__answers_behind('asked')
CREATE MACRO morph__answers_behind(source) AS TABLE
WITH own AS (
    SELECT word, lemma, morph__shared_start(word, lemma) AS shared FROM query_table(source)
),

alike AS (
    SELECT given.word, given.lemma, given.lemma = own.lemma AS has_lemma, morph__shared_start(reverse(given.word), reverse(own.word)) AS likeness
    FROM morph__given_lemmas AS given, own
    WHERE given.lemma = own.lemma OR (
        right(given.word, 1) = right(own.word, 1) AND ends_with(given.word, own.word[shared + 1:])
        AND given.lemma = left(given.word, length(given.word) - length(own.word) + shared) || own.lemma[shared + 1:]
    )
    QUALIFY has_lemma = max(has_lemma) OVER ()
)

SELECT array_to_string(list(word || ' → ' || lemma ORDER BY likeness DESC, word)[:3], ', ') AS answers, any_value(has_lemma) AS has_lemma FROM alike;

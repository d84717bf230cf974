-- The lemmas that the answers state. A lemma is a form of itself, and a word's usual spelling has its lemma, unless
-- another answer says otherwise.
-- Row: a word.
--   is_example: whether it shows how words inflect, which a lemma and a word with a clitic do not
CREATE TEMP TABLE lexicon_given AS
WITH stated AS MATERIALIZED (
    SELECT word, lemma, true AS is_answer FROM morph__given_lemmas
    UNION ALL
    SELECT DISTINCT lemma, lemma, false FROM morph__given_lemmas WHERE lemma NOT IN (SELECT word FROM morph__given_lemmas)
),

respelt AS (
    SELECT usual, min(lemma), true FROM stated JOIN morph__variants USING (word) WHERE usual NOT IN (SELECT word FROM stated) GROUP BY usual
)

SELECT
    word, lemma, morph__letters(word, syllables) AS letters, morph__letters(lemma, syllables) AS lemma_letters,
    is_answer AND (clitic_side IS NULL OR NOT contains(word, '''')) AS is_example
FROM (FROM stated UNION ALL FROM respelt), morph__syllables, morph__clitic_side
ORDER BY word;

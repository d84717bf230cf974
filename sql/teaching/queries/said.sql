-- Each `word` and `lemma` of `typed` as the model spells them, and in plain letters to compare them by.
-- A lemma is one word. It may have parts joined by - or _, an apostrophe at one end, and any other sign that its own word has.
WITH spelt AS MATERIALIZED (
    SELECT text, form, morph__letters(bare, syllables) AS letters
    FROM (
        SELECT *, morph__bare(form) AS bare
        FROM (SELECT text, morph_normalise(text) AS form FROM (SELECT word AS text FROM typed UNION SELECT lemma FROM typed))
    ), morph__syllables
)

SELECT
    place, source, word.form AS word, lemma.form AS lemma, word.letters AS word_letters, lemma.letters AS lemma_letters,
    lemma.form <> '' AND NOT regexp_matches(lemma.form, '\s')
    AND (source = 'correct' OR regexp_matches(lemma.form, '\pL') OR NOT regexp_matches(word.form, '\pL'))
    AND list_has_all(
        string_split(word.form, ''),
        regexp_extract_all(regexp_replace(regexp_replace(lemma.form, '^''|''$', ''), format('(?:{0})(?:[-_](?:{0}))*', morph__token_pattern()), ''), '.')
    ) AS is_one_word
FROM typed
JOIN spelt AS word ON word.text = typed.word
JOIN spelt AS lemma ON lemma.text = typed.lemma
ORDER BY place;

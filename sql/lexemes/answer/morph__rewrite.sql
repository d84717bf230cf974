-- A word with both its ends rewritten: gesagt becomes sagen. `opening` and `closing` are structs of the number of
-- characters `taken` off that end and the letters `put` there. The result is NULL if fewer than `fewest` of the word's
-- own characters would remain, or if it is not spelt as a normalised word is. The word is given in letters (see
-- `morph__letters`), and the result is in written signs.
-- Example: SELECT morph__rewrite('gesagt', {'taken': 2, 'put': ''}, {'taken': 1, 'put': 'en'}, 3, NULL)
CREATE MACRO morph__rewrite(word, opening, closing, fewest, syllables) AS
-- morphdb/using/lookup/unseen.py repeats this macro in Python.
-- A list of one gives the result a name (see `morph__cut`), and is empty if the result is refused.
list_filter(
    [morph__signs(opening['put'] || word[opening['taken'] + 1:length(word) - closing['taken']] || closing['put'], syllables)],
    lambda form: length(word) - opening['taken'] - closing['taken'] >= fewest
        AND form = nfc_normalize(form)
        AND (syllables IS NULL OR NOT morph__has_loose_letter(form))
        -- An apostrophe or a joiner must not be left loose at an end, and a Greek word ends in ς and not in σ.
        AND NOT regexp_matches(form, CASE
            WHEN contains($word_characters, '''') THEN '^[\x{200C}\x{200D}]|[σ\x{200C}]$'
            ELSE '^[''\x{200C}\x{200D}]|[''σ\x{200C}]$'
        END)
)[1];

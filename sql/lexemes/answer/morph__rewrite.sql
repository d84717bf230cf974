-- A word with both its ends rewritten, each by a struct of the characters `taken` away and the letters `put` there.
-- It is NULL if fewer than `fewest` of the word's own characters would remain, or if the result is not spelt
-- as a normalised word is.
-- Example: SELECT morph__rewrite('gesagt', {'taken': 2, 'put': ''}, {'taken': 1, 'put': 'en'}, 3)
CREATE MACRO morph__rewrite(word, opening, closing, fewest) AS
list_filter(
    [opening['put'] || word[opening['taken'] + 1:length(word) - closing['taken']] || closing['put']],
    lambda form: length(word) - opening['taken'] - closing['taken'] >= fewest
        AND form = nfc_normalize(form)
        -- A loose apostrophe or joiner, or a sigma that is not the final one.
        AND NOT regexp_matches(form, '^[''\x{200C}\x{200D}]|[''σ\x{200C}]$')
)[1];

-- Every distinct token. Punctuation and numbers serve as context and are not analysed.
-- Row: a token type.
--   id: its rank by count, from 0
--   word: the normalised token, or `<number>` for a rare one with digits, which may be a card number or a password
--   count: occurrences
--   kind: word, number, punctuation, edge (`<s>`, between sentences) or overlong
CREATE TABLE tokens AS
SELECT id, CASE WHEN kind = 'number' AND count < 10 THEN '<number>' ELSE word END AS word, count, kind
FROM (
    SELECT *, CASE
        WHEN morph__is_word(word) THEN 'word'
        WHEN word = '<s>' THEN 'edge'
        WHEN word = '<overlong>' THEN 'overlong'
        WHEN regexp_matches(word, '\pN') THEN 'number'
        ELSE 'punctuation'
    END AS kind
    FROM counts_tokens
)
ORDER BY id;

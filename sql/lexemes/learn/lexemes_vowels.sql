-- The vowels, by Sukhotin's algorithm: vowels and consonants alternate, so the next vowel is the letter that stands
-- beside consonants most, less how often it stands beside the vowels so far.
-- Row: the one answer.
--   vowels: those letters, as one string
CREATE TEMP TABLE lexemes_vowels AS
WITH RECURSIVE bigrams AS (
    SELECT substr(letters, unnest(range(1, size)), 2) AS bigram FROM lexemes_words WHERE word_id < 10000
),

adjacent AS MATERIALIZED (
    SELECT letter, other, count(*) AS times
    FROM (SELECT unnest([bigram[1], bigram[2]]) AS letter, unnest([bigram[2], bigram[1]]) AS other FROM bigrams)
    WHERE letter <> other
    GROUP BY ALL
),

chosen AS (
    SELECT '' AS vowels
    UNION ALL
    SELECT vowels || max((lead, letter))[2]
    FROM (
        SELECT vowels, letter, sum(CASE WHEN contains(vowels, other) THEN -times ELSE times END) AS lead
        FROM chosen, adjacent
        -- No alphabet has more, and a script of whole words would go on for long.
        WHERE NOT contains(vowels, letter) AND length(vowels) < 24
        GROUP BY vowels, letter
    )
    WHERE lead > 0
    GROUP BY vowels
)

SELECT max(vowels) AS vowels FROM chosen;

-- The digits and signs that the text seems to spell its words with. One row, which has them as one string.
-- A footnote, a time or a name such as mp3 is in few of the distinct words, or else in little of the running text. So
-- a character needs its share of both.
WITH sampled AS (
    SELECT chunk, sum(count) AS count
    FROM (SELECT chunk, count FROM counted_pairs UNION ALL SELECT chunk, count FROM counted_words)
    GROUP BY chunk
    -- The patterns are slow, and the shares need no more.
    ORDER BY md5_number(chunk)
    LIMIT 100000
),

-- An address, a path or a formula is no word.
words AS MATERIALIZED (
    SELECT translate(chunk, '’‘ʼ´＇׳', '''''''''''''') AS word, count, 1 / count(*) OVER () AS of_types, count / sum(count) OVER () AS of_text
    FROM sampled
    WHERE regexp_matches(chunk, '\pL') AND NOT regexp_matches(chunk, '[/@=_]|\pL\.\pL')
),

-- A row is a word, and a digit or sign that follows one of its letters.
found AS (
    SELECT
        word, of_types, of_text,
        unnest(list_distinct(string_split(array_to_string(signs, ''), ''))) AS letter,
        regexp_replace(regexp_replace(word, '^\PL+', ''), '\PL+$', '') AS inside
    FROM (SELECT *, regexp_extract_all(word, '[\pL\pM]([\pN\p{Sk}\p{Co}:!?]+)', 1) AS signs FROM words)
    WHERE signs <> []
),

-- The characters of one kind are judged together, since each tone by itself may be rare. Only a tone counts at the end
-- of a word, where a sign is ordinary punctuation.
marked AS MATERIALIZED (
    SELECT *, contains(inside, letter) AS is_inside, CASE
        WHEN regexp_matches(letter, '\p{Nd}') THEN 'digit'
        WHEN regexp_matches(letter, '\pN') THEN 'small digit'
        WHEN regexp_matches(letter, '\p{Sk}') THEN 'tone letter'
        ELSE letter
    END AS kind
    FROM found
    WHERE is_inside OR kind <> letter
),

-- A kind spells words if it is between the letters of one word in fifty. In a language of short words a tone is only
-- at the end, as a footnote is, but then it is on a third of the words or more. Fewer than five words show nothing.
spelling AS (
    SELECT kind, count(*) AS words
    FROM (SELECT kind, word, of_types, of_text, bool_or(is_inside) AS is_inside FROM marked GROUP BY ALL)
    GROUP BY kind
    HAVING count(*) >= 5 AND (
        least(sum(of_types) FILTER (is_inside), sum(of_text) FILTER (is_inside)) >= 1 / 50
        OR least(sum(of_types), sum(of_text)) >= 1 / 3
    )
),

-- Of such a kind, a character counts if one in fifty of those words has it. So the 7 of Squamish does not bring in 3.
letters AS (
    SELECT letter FROM marked JOIN spelling USING (kind) GROUP BY letter, words HAVING count(*) >= words / 50
),

-- Quotes open as often as they close. So an apostrophe is a letter if it is much commoner at one edge of the words.
apostrophe AS (
    SELECT '''' AS letter
    FROM (
        SELECT *, regexp_matches(word, '''\PL*$')::INTEGER - regexp_matches(word, '^\PL*''')::INTEGER AS lean FROM words
    )
    HAVING abs(sum(lean)) >= 5 AND least(abs(sum(lean * of_types)), abs(sum(lean * of_text))) >= 1 / 50
)

SELECT coalesce(string_agg(letter, '' ORDER BY letter), '') AS letters FROM (FROM letters UNION FROM apostrophe);

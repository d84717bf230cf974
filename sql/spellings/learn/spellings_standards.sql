-- The one spelling under which each word is grouped. It uses the model's alphabet, so that all the forms of
-- a word agree: ребёнка and ребенком are grouped as ребенка and ребенком.
-- Row: a spelling.
--   word: the spelling
--   usual: the commonest spelling of the same word
--   standard: the spelling under which it is grouped
CREATE TEMP TABLE spellings_standards AS
WITH RECURSIVE spellings AS MATERIALIZED (
    SELECT word, morph__respelt(word, letters, swaps) AS respelt, morph__is_foreign(respelt, letters) AS is_foreign, rank AS place
    FROM spellings_words, morph__alphabet
),

alike AS (
    SELECT pair.word, other
    FROM spellings_pairs AS pair
    JOIN spellings AS one ON one.word = pair.word
    JOIN spellings AS two ON two.word = other
    WHERE one.respelt = two.respelt OR one.is_foreign OR two.is_foreign
    UNION FROM spellings_slips
    EXCEPT FROM spellings_contrasts
),

-- A spelling that could be either of two words follows the nearer, and then the commoner.
links AS MATERIALIZED (
    SELECT alike.word, arg_min(other, (levenshtein(alike.word, other), leader.place)) AS other
    FROM alike
    JOIN spellings AS follower USING (word)
    JOIN spellings AS leader ON leader.word = other
    WHERE leader.place < follower.place
    GROUP BY alike.word
),

families AS (
    SELECT word, word AS usual FROM spellings ANTI JOIN links USING (word)
    UNION ALL
    SELECT links.word, usual FROM families JOIN links ON links.other = families.word
),

-- The standard is the usual spelling, respelt in the model's alphabet. If two different words would get the same
-- standard, only one does, and the other keeps its own letters.
standards AS (
    SELECT usual.word AS usual, CASE
        WHEN holder.usual = usual.word THEN respelt
        WHEN holder.usual IS NULL AND place = min(place) OVER (PARTITION BY respelt) THEN respelt
        ELSE usual.word
    END AS standard
    FROM (FROM spellings ANTI JOIN links USING (word)) AS usual
    LEFT JOIN families AS holder ON holder.word = respelt
)

SELECT word, usual, standard FROM families JOIN standards USING (usual);

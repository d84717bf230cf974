-- What the glosses say of each word's lemma, cuts and cell.
-- Row: an analysis of a word.
--   word: the normalised word
--   lemma: its lexical morphemes
--   morphs: its morphs, which spell it
--   features: the glosses of its other morphemes, if it has any
--   count: how often it was glossed so
CREATE TABLE morph__glossed_words AS
SELECT word, lemma, CASE WHEN array_to_string(morphs, '') = word THEN morphs END AS morphs, features, count
FROM (
    SELECT
        analysis,
        morph_normalise(string_agg(morpheme, '' ORDER BY place) FILTER (is_lexical)) AS lemma,
        list(letters ORDER BY place) FILTER (letters <> '') AS morphs,
        string_agg(gloss, '-' ORDER BY place) FILTER (NOT is_lexical) AS features
    FROM glossing_morphs
    GROUP BY analysis
)
JOIN glossing_types USING (analysis)
WHERE morph__tokens(word) = [word] AND morph__is_word(word) AND morph__tokens(lemma) = [lemma]
ORDER BY ALL;

-- The chains that follow from given morphs. `source` names a relation of distinct `word`s with their `morphs`.
-- The root is the morph that is least like an affix. The suffixes are added to it one by one, and then the prefixes.
-- The corpus words on the way make up the chain: un|help|ful has help, helpful and unhelpful.
-- A row is a `word` with its `chain`.
CREATE TEMP MACRO corrections_chains(source) AS TABLE
-- The affixes and spelling changes of a prefixing language are stored backwards.
WITH mirrored AS MATERIALIZED (
    SELECT word, is_prefixing, syllables, morph__mirror_list(list_transform(morphs, lambda morph: morph__inward(morph, is_prefixing, syllables)), is_prefixing) AS morphs
    FROM query_table(source), morph__direction
),

-- Many roots are also listed as rare affixes. Rounding makes these tie with the morphs that are not, and the longest wins.
rooted AS (
    SELECT word, first(place ORDER BY round(coalesce(probability, 0), 3), length(affix) DESC, place DESC) AS root
    FROM (SELECT word, unnest(morphs) AS affix, generate_subscripts(morphs, 1) AS place FROM mirrored)
    LEFT JOIN (SELECT affix, max(probability) AS probability FROM morph__affix_probabilities GROUP BY affix) USING (affix)
    GROUP BY word
),

-- `surface` is the root with the affixes that were added so far, `size` morphs in all. `suffix` is the next one.
steps AS MATERIALIZED (
    SELECT
        word, is_prefixing, syllables, size, morphs[root + size] AS suffix,
        array_to_string(morphs[least(root, len(morphs) - size + 1):root + size - 1], '') AS surface
    FROM (SELECT *, unnest(range(1, len(morphs))) AS size FROM mirrored JOIN rooted USING (word))
),

-- A step is also tried with each spelling change undone, since the happi of happi|ness stands for happy.
spellings AS (
    SELECT word, size, morph__outward(surface, is_prefixing, syllables) AS form, 1 AS probability FROM steps
    UNION ALL
    SELECT word, size, morph__outward(morph__respell(surface, was, becomes, inside), is_prefixing, syllables), probability
    FROM steps
    JOIN morph__spelling_changes USING (suffix)
),

forms AS (
    SELECT spellings.word, size, first(form ORDER BY coalesce(count, 0) * probability DESC, probability DESC, form) AS form
    FROM spellings
    LEFT JOIN morph__known AS known ON known.word = form
    WHERE form <> spellings.word
    GROUP BY spellings.word, size
    HAVING size = 1 OR max(count) > 0
)

SELECT word, list_append(coalesce(list(form ORDER BY size) FILTER (form IS NOT NULL), []), word) AS chain
FROM mirrored
LEFT JOIN forms USING (word)
GROUP BY word;

-- The words to leave out of what is passed on: rare ones that may be names or secrets. A row is a `word`.
-- A word is rare if it occurs once or twice. With four times, Turkish search by the Solr file lost over half a point.
WITH answered AS (
    SELECT morph_normalise(typed) AS word FROM (SELECT unnest([word, lemma, stem]) AS typed FROM morph_answers WHERE source <> 'skip')
    UNION
    SELECT unnest([word, lemma]) FROM morph__given_lemmas
),

-- A clitic or another spelling is no company: Kowal's shows no more than Kowal does.
corpus AS MATERIALIZED (
    SELECT
        word, count, stem, lemma, word IN (FROM morph__capitalised) AS is_capitalised,
        count(DISTINCT morph__bare(morph__host(word, clitic_side))) OVER (PARTITION BY stem) AS forms,
        sum(count) OVER (PARTITION BY stem) AS group_count
    FROM morph__words, morph__clitic_side
),

-- Where nouns have a capital, as in German, it marks a name only if the word's other forms are rare too.
language AS (
    SELECT
        max(count) >= 10 AS has_counts,
        coalesce(avg(is_capitalised::INTEGER) FILTER (forms > 1 AND group_count >= 30), 0) > 0.2 AS capitalises_nouns
    FROM corpus
),

-- In a list without counts no word is known to be rare, so it takes both signs.
public AS MATERIALIZED (
    SELECT word, stem, lemma
    FROM corpus, language
    WHERE count >= 3 OR word IN (FROM answered) OR NOT CASE
        WHEN NOT has_counts THEN is_capitalised AND forms = 1
        ELSE forms = 1 OR (is_capitalised AND (group_count < 3 OR NOT capitalises_nouns))
    END
)

-- A stem or a lemma stays if one of its forms does.
SELECT word
FROM morph__stems
WHERE word IN (SELECT word FROM corpus) OR stem NOT IN (SELECT stem FROM public UNION SELECT stem FROM morph__stems SEMI JOIN answered USING (word))
EXCEPT SELECT unnest([word, stem, lemma]) FROM public
EXCEPT SELECT lemma FROM morph__lexicon WHERE word IN (SELECT stem FROM public)
EXCEPT FROM answered
ORDER BY word;

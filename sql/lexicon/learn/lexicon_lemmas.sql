-- Each word's lemma: by its own answer, or else by the answer for its host, by a rule, by the ranker, or by its learnt group.
-- Row: a word that was grouped or answered, or a lemma.
--   lemma: the lemma of its group
--   shown: that lemma, or the word's host if it is likelier to be a lemma itself
--   was: its learnt stem
CREATE TEMP TABLE lexicon_lemmas AS
WITH of_hosts AS MATERIALIZED (
    FROM lexicon_ruled UNION ALL FROM lexicon_guesses ANTI JOIN lexicon_ruled USING (word)
),

found AS MATERIALIZED (
    SELECT
        word, host, spelling, count, stem AS was, base, given.word IS NOT NULL AS is_given,
        -- A key, such as abut, goes where the base form of its group goes, unless it has become a lemma.
        coalesce(given.lemma, by_host.lemma, CASE WHEN word IN (SELECT lemma FROM of_hosts) THEN word END, by_base.lemma, base) AS chosen,
        NOT is_given AND coalesce(by_host.is_own, own.is_own) AS is_itself,
        -- A treebank may give a word with a clitic the lemma of either part, so it is less certain than its host.
        CASE WHEN is_given THEN 100 ELSE coalesce(by_host.certainty, own.certainty) // (1 + (host <> word)::INTEGER) END AS percent
    FROM lexicon_words AS own
    FULL JOIN lexicon_given AS given USING (word)
    LEFT JOIN (SELECT * RENAME (word AS host) FROM of_hosts) AS by_host USING (host)
    LEFT JOIN (SELECT word AS base, lemma FROM of_hosts) AS by_base USING (base)
)

SELECT
    word, chosen AS lemma, CASE WHEN is_itself OR (chosen = host AND NOT is_given) THEN coalesce(spelling, host) ELSE chosen END AS shown,
    percent::TINYINT AS certainty, was, host, count,
    CASE WHEN is_given THEN 'answer' WHEN chosen <> base THEN 'ranker' ELSE 'corpus' END AS source
FROM found
UNION ALL BY NAME
SELECT DISTINCT chosen AS word, chosen AS lemma, chosen AS shown, 'ranker' AS source FROM found WHERE chosen NOT IN (SELECT word FROM found);

-- What the model believes of each corpus word. The groups are the learnt ones, so that no earlier answer vouches for a new one.
SELECT
    word, count, held.lemma AS guess, lexicon.certainty AS percent, coalesce(grouped.stem, held.stem) AS stem,
    count(*) OVER learnt AS members,
    (sum(count) OVER learnt)::BIGINT AS group_count,
    word IN (SELECT word FROM morph__given_lemmas UNION ALL SELECT word FROM morph_corrections) AS is_given,
    word IN (SELECT word FROM morph__partners WHERE rule IS NOT NULL) AS is_regular
FROM morph__groups AS grouped
JOIN morph__stems AS held USING (word)
LEFT JOIN morph__lexicon AS lexicon USING (word)
WHERE count > 0
WINDOW learnt AS (PARTITION BY coalesce(grouped.stem, held.stem));

-- What the model believes of each corpus word. The groups are the learnt ones, so that no earlier answer vouches for a new one.
SELECT
    word, count, lemma AS guess, coalesce(untaught.stem, lexicon.stem) AS stem,
    count(*) OVER learnt AS members,
    (sum(count) OVER learnt)::BIGINT AS group_count,
    word IN (SELECT word FROM morph__given_lemmas UNION ALL SELECT word FROM morph_corrections) AS is_given,
    word IN (SELECT word FROM morph__partners WHERE rule IS NOT NULL) AS is_regular
FROM morph__lexicon AS lexicon
LEFT JOIN morph__untaught_stems AS untaught USING (word)
WINDOW learnt AS (PARTITION BY coalesce(untaught.stem, lexicon.stem));

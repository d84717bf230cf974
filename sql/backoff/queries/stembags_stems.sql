-- The candidate stems of the `rejected` words, by stembags: every decomposition, and then every
-- decomposition of those stems, since a decomposition takes off only one suffix.
CREATE OR REPLACE TEMP TABLE stems AS
WITH once AS (
    -- కంపెనీలన్నీ to కంపెనీల
    SELECT word, unnest(morph__stembags_ranked(word))['stem'] AS stem
    FROM rejected
),
twice AS (
    -- కంపెనీల to కంపెనీ. A stem is among its own decompositions, so the first ones are kept.
    SELECT word, unnest(morph__stembags_ranked(stem))['stem'] AS stem
    FROM once
)
SELECT DISTINCT word, stem
FROM twice;

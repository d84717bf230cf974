-- The candidate stems of the `rejected` words, by stembags: every decomposition, and then every
-- decomposition of those stems, since a decomposition takes off only one suffix.
CREATE OR REPLACE TEMP TABLE stems AS
WITH once AS (
    -- కంపెనీలన్నీ to కంపెనీల
    SELECT word, unnest(morph__stembags_ranked(word))['stem'] AS stem
    FROM rejected
),
twice AS (
    -- కంపెనీల to కంపెనీ. One decomposition of a word is the whole word, so the stems of `once` are kept too.
    SELECT word, unnest(morph__stembags_ranked(stem))['stem'] AS stem
    FROM once
)
SELECT DISTINCT word, stem
FROM twice;

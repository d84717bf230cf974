-- As lexicon.sql, for a model of format 1. The lemma of a group is its shortest word.
SELECT
    word, stem, false AS is_rare, word AS host, NULL::VARCHAR AS spelling, count,
    first(word ORDER BY word <> stem, length(word), count DESC, word) OVER (PARTITION BY stem) AS learnt,
    cluster, NULL::VARCHAR AS partner, NULL::TINYINT AS percent, NULL::INTEGER AS pairs, root, len(morphs) AS morphs
FROM words
ORDER BY word;

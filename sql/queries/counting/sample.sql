-- The sentences with the smallest hashes: a sample that merges, in any order, to the same result.
SELECT sentence, sum(count)::BIGINT AS count
FROM sampled
GROUP BY sentence
ORDER BY md5(sentence)
LIMIT $sample_sentences;

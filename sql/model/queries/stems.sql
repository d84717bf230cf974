-- Each of $words with its stem.
SELECT word, morph_stem(word) AS stem FROM unnest($words::VARCHAR[]) AS asked (word);

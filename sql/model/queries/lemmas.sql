-- Each of $words with its lemma.
SELECT word, morph_lemma(word) AS lemma FROM unnest($words::VARCHAR[]) AS asked (word);

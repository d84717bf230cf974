-- The forms whose cells have names, as lines of lemma, form and features.
SELECT DISTINCT concat_ws(chr(9), lemma, word, CASE WHEN contains(features, ';') THEN features ELSE translate(features, '|-', ';;') END) AS line
FROM morph__features
WHERE is_given OR (word NOT IN (FROM private_words) AND lemma NOT IN (FROM private_words))
ORDER BY line;

-- Everything that `annotate` adds. A row is one of the distinct words in `asked`.
SELECT
    asked.word,
    {'stem': morph_stem(asked.word), 'root': found.root, 'morphs': found.morphs, 'cluster': morph_cluster(asked.word)} AS result
FROM asked, morph__analysis(asked.word) AS found;

-- A row is a word of a model of format 1. As in `Model.lemma`, its lemma is the shortest word with its stem.
SELECT word, first(word) OVER (PARTITION BY stem ORDER BY word <> stem, length(word), count DESC, word) AS lemma, count FROM words;

-- The corpus words in groups: the inflected forms of one word.
-- Row: a group of forms.
--   stem: the key that they share
--   lemma: their base form
--   forms: the forms, the commonest first
--   count: occurrences of them all
-- Example: FROM lexemes ORDER BY len(forms) DESC LIMIT 10
-- Public.
CREATE VIEW lexemes AS
SELECT stem, coalesce(any_value(shared.lemma), arg_min(own.lemma, (length(word), word))) AS lemma, list(word ORDER BY count DESC, word) AS forms, sum(count)::BIGINT AS count
FROM morph__words AS own
LEFT JOIN (SELECT word AS stem, lemma FROM morph__lexicon) AS shared USING (stem)
GROUP BY stem;

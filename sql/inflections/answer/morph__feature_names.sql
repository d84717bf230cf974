-- The user's names for cells.
-- Row: a name.
--   features: as it was given
--   parts: as `morph__feature_parts` gives them
--   forms: how many forms have it
--   rate: how often such a form usually occurs for each use of its lemma, among the common lemmas
CREATE TABLE morph__feature_names AS
SELECT
    features, morph__feature_parts(features) AS parts, count(*) AS forms,
    round(coalesce(median(coalesce(form.count, 0) / base.count) FILTER (base.count >= 20), 0), 4) AS rate
FROM morph__features AS named
LEFT JOIN morph__groups AS form ON form.word = named.word
LEFT JOIN morph__groups AS base ON base.word = named.lemma
GROUP BY features
ORDER BY features;

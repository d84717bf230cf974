-- The affix rules that carry the words of one cluster to those of another, heaviest first.
-- Row: a rule.
--   rule: a substitution such as `s/e?$/ed/` (a suffix, with an optional e) or `s/^/un/` (a prefix)
--   weight: high if it matches stems that other heavy rules match (hubs and authorities); the weights of all candidate rules sum to 1
--   support: the pairs of words that it matches
--   examples: up to five frequent pairs, such as `walk → walked`
-- Example: FROM transforms ORDER BY weight DESC LIMIT 10
-- Public.
CREATE TABLE transforms AS
SELECT
    rule,
    weight,
    count(*) AS support,
    list(from_word || ' → ' || to_word ORDER BY greatest(source.id, target.id), from_word, to_word)[:5] AS examples
FROM automaton_culled
JOIN automaton_links USING (rule)
JOIN automaton_words AS source ON source.word = from_word
JOIN automaton_words AS target ON target.word = to_word
GROUP BY rule, weight
ORDER BY weight DESC, rule;

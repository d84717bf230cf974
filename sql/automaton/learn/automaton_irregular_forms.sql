-- The forms that no arc explains, and that the lexemes grouped with their base by no rule or by a weak one.
-- Row: such a form.
--   word: the irregular form, such as sold
--   base: its base, such as sell
--   score: the probability that the form and its likeliest partner are forms of one word
-- Example: FROM automaton_irregular_forms ORDER BY score DESC
CREATE TABLE automaton_irregular_forms AS
SELECT word, head AS base, round(probability::DOUBLE, 2) AS score
FROM lexemes_grouped
JOIN lexemes_members USING (word_id)
LEFT JOIN lexemes_rules USING (rule_id)
WHERE word_id < $IRREGULAR_WORDS AND word <> head AND coalesce(strength < $WEAK_RULE, true) AND score > $automaton_min_irregular_score
    AND word NOT IN (SELECT word FROM automaton_regular_steps)
    AND (word, base) NOT IN (SELECT (parent, word) FROM automaton_regular_steps)
ORDER BY word;

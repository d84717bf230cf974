-- The pairs of words that each rule matches.
-- Row: a rule and a pair of words.
--   rule: the substitution
--   stem: what the words share under this rule
--   from_word: the word before the rule
--   to_word: the word after it
CREATE TEMP TABLE automaton_links AS
SELECT
    rule,
    stem,
    automaton_affixed(kind, stem, from_affix) AS from_word,
    automaton_affixed(kind, stem, to_affix) AS to_word
FROM (SELECT rule, kind, from_affix, to_affix, unnest(stems) AS stem FROM automaton_rules);

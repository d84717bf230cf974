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
    if(kind = 'suffix', stem || from_affix, from_affix || stem) AS from_word,
    if(kind = 'suffix', stem || to_affix, to_affix || stem) AS to_word
FROM (SELECT rule, kind, from_affix, to_affix, unnest(stems) AS stem FROM automaton_rules);

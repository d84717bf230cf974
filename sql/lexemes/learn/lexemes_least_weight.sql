-- The least weight that a rule or an affix needs. One pair weighs at most 1, so a single pair never makes a rule.
CREATE TEMP MACRO lexemes_least_weight() AS 1.5;

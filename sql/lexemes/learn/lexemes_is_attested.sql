-- Whether a rule or an affix with this `weight` and so many `uses` is more than chance. A short list has few pairs that
-- match by chance, and too few of each rule to reach the weight that a long one needs.
CREATE TEMP MACRO lexemes_is_attested(weight, uses) AS uses >= 2 AND weight >= (SELECT least(1.5, count(*) / 30000) FROM lexemes_words);

-- The weight that a rule needs: more than one pair can give, however long its core.
CREATE TEMP MACRO lexemes_least_weight() AS 1.5;

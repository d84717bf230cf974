-- The `rejected` words as the default method analyses them. A row is a word. Its `parents` are its stem and the forms
-- of its chain, such as decide, decision and decisions.
CREATE OR REPLACE TEMP TABLE analysed AS
SELECT word, morph_segment(word) AS morphs, list_append(morph_chain(word), morph_stem(word)) AS parents
FROM rejected;

-- The large tables with a row for each word, packed into one, so that a word's letters are stored once.
-- The files in views/ give each of those tables back, with the columns and rows that the macros read.

-- A form as a code that is the same for many words, and so compresses well. Its first two characters count, from '0',
-- the letters to drop at each end of the word, and the rest is added: from cities, city is 03y.
CREATE TEMP MACRO slim_code(word, form) AS
CASE
    WHEN contains(word, form) THEN chr(47 + strpos(word, form)::INTEGER) || chr((49 + length(word) - strpos(word, form) - length(form))::INTEGER)
    ELSE '0' || chr((48 + length(word) - original.morph__shared_start(word, form))::INTEGER) || substr(form, original.morph__shared_start(word, form) + 1)
END;

-- No form has a line feed in it.
CREATE TEMP MACRO slim_codes(word, forms) AS list_aggregate(list_transform(forms, lambda form: slim_code(word, form)), 'string_agg', chr(10));

CREATE MACRO morph__unpacked(word, code) AS word[unicode(code) - 47:length(word) + 48 - unicode(code[2])] || code[3:];
COMMENT ON MACRO morph__unpacked IS 'Internal: the form that a code in morph__packed stands for.';

CREATE MACRO morph__unpacked_list(word, codes) AS list_transform(string_split(codes, chr(10)), lambda code: morph__unpacked(word, code));
COMMENT ON MACRO morph__unpacked_list IS 'Internal: the forms that several codes in morph__packed stand for.';

CREATE TABLE morph__packed_rules AS
SELECT row_number() OVER (ORDER BY count(*) DESC, rule, pairs) AS rule_id, rule, pairs FROM source.morph__partners GROUP BY rule, pairs;
COMMENT ON TABLE morph__packed_rules IS 'Internal: the rules of morph__partners, by their numbers in morph__packed.';

-- DuckDB compresses no floating-point numbers in small blocks, so they become decimals, as exact as the macros show them.
-- A count or a mask of cuts is text, for which DuckDB keeps a dictionary. As numbers, all would be as wide as the largest.
CREATE TABLE morph__packed AS
FROM (SELECT word, slim_code(word, stem) AS stem, slim_code(word, lemma) AS lemma, certainty, source, follows FROM source.morph__lexicon)
FULL JOIN (
    SELECT word, cluster AS learnt_cluster, slim_code(word, stem) AS learnt_stem, slim_code(word, base) AS base, is_own, certainty AS learnt_certainty
    FROM source.morph__groups
) USING (word)
FULL JOIN (SELECT word, count::VARCHAR AS count FROM (FROM source.morph__known UNION ALL FROM source.morph__rare_words)) USING (word)
FULL JOIN (
    SELECT word, slim_codes(word, morphs) AS morphs, slim_codes(word, chain) AS chain, confidence::DECIMAL(3, 2) AS confidence
    FROM source.morph__known
) USING (word)
FULL JOIN source.morph__word_clusters USING (word)
FULL JOIN (
    SELECT word, slim_code(word, partner) AS partner, rule_id, percent
    FROM source.morph__partners AS own
    JOIN morph__packed_rules AS rules ON rules.rule IS NOT DISTINCT FROM own.rule AND rules.pairs IS NOT DISTINCT FROM own.pairs
) USING (word)
FULL JOIN (SELECT piece AS word, commonness, forms FROM source.morph__cut_words) USING (word)
FULL JOIN (
    -- A character for each position, whose code is one more than the percentage there.
    SELECT form AS word, is_word, format('{:.0f}', children)::INTEGER AS children,
        list_aggregate(list_transform(chain_probabilities, lambda probability: chr(1 + (100 * probability)::INTEGER)), 'string_agg', '') AS chain_percents
    FROM source.morph__parents
) USING (word)
FULL JOIN (
    SELECT piece AS word, score, later_score - score AS compound_score, cuts::VARCHAR AS cuts
    FROM source.morph__piece_probabilities
    WHERE kind = 'form'
) USING (word)
FULL JOIN (
    SELECT word, slim_codes(word, chain) AS trace, cuts AS trace_cuts, edits, matches, step_scores::DECIMAL(9, 6)[] AS step_scores
    FROM source.morph__automaton_analyses
) USING (word)
FULL JOIN (SELECT form AS word, slim_code(form, parent) AS parent, cut FROM source.morph__links WHERE kind = 'suffix') USING (word)
ORDER BY word;
COMMENT ON TABLE morph__packed IS 'Internal: what a slim model knows of each word. The views that read it explain its columns.';

CREATE TABLE morph__packed_affixes AS FROM source.morph__piece_probabilities WHERE kind <> 'form';
COMMENT ON TABLE morph__packed_affixes IS 'Internal: the rows of morph__piece_probabilities that are affixes.';

CREATE TABLE morph__packed_exits AS SELECT * EXCLUDE (source) FROM source.morph__automaton_exits;
COMMENT ON TABLE morph__packed_exits IS 'Internal: morph__automaton_exits without the word, which its stem and affix spell.';

CREATE TABLE morph__packed_steps AS
SELECT * REPLACE (slim_code(word, parent) AS parent, slim_codes(word, parent_cores) AS parent_cores) FROM source.morph__automaton_steps;
COMMENT ON TABLE morph__packed_steps IS 'Internal: morph__automaton_steps, with codes for its forms.';

-- Format 2 to format 3: one store for all that the user said, the tables of teaching, and syllable signs.
-- A model that format 3 has taught has the first part already.
CREATE TABLE IF NOT EXISTS morph_answers AS
SELECT word, lemma, stem, morphs, source, 1::BIGINT AS count
FROM (
    SELECT *, 'correct' AS source FROM morph_corrections
    UNION ALL BY NAME SELECT *, 'lemmas' AS source FROM morph__given_lemmas
);
-- Format 3 left out the annotations when it taught a model of format 1.
INSERT INTO morph_answers SELECT word, NULL, NULL, morphs, 'annotations', 1 FROM chains_annotated WHERE 'annotations' NOT IN (SELECT source FROM morph_answers);

CREATE TABLE IF NOT EXISTS morph__judged_lemmas AS FROM morph__learnt_lemmas;
CREATE TABLE IF NOT EXISTS morph__lemma_certainties (word VARCHAR, percent TINYINT);
CREATE TABLE IF NOT EXISTS morph__unsure_lemmas (word VARCHAR, lemma VARCHAR);
CREATE TABLE IF NOT EXISTS morph__untaught_rewrites AS FROM morph__rewrites LIMIT 0;
CREATE TABLE IF NOT EXISTS morph__untaught_stems (word VARCHAR, stem VARCHAR, is_rare BOOLEAN);

CREATE TABLE IF NOT EXISTS morph__cells (
    paradigm_id SMALLINT, cell VARCHAR, affix VARCHAR,
    edit STRUCT(start_taken VARCHAR, start_put VARCHAR, inner_taken VARCHAR, inner_put VARCHAR, end_taken VARCHAR, end_put VARCHAR),
    place INTEGER, weight DECIMAL(4, 2), clusters STRUCT(cluster INTEGER, share DECIMAL(3, 2))[]
);
CREATE TABLE IF NOT EXISTS morph__paradigms (paradigm_id SMALLINT, paradigm VARCHAR, opening VARCHAR, closing VARCHAR);
CREATE TABLE IF NOT EXISTS morph__paradigm_cues (paradigm_id SMALLINT, cue VARCHAR, weight DECIMAL(4, 2));

CREATE TABLE IF NOT EXISTS morph__syllables AS SELECT NULL::VARCHAR AS syllables;
ALTER TABLE morph__direction ADD IF NOT EXISTS syllables VARCHAR;

-- In format 2 any apostrophe marks a clitic.
ALTER TABLE morph__clitic_side ADD clitics VARCHAR[];
UPDATE morph__clitic_side SET clitics = [''''] WHERE clitic_side IS NOT NULL;

CREATE TABLE morph__stem_chains AS SELECT word, chain FROM morph__bound_chains WHERE is_stem;
DROP TABLE morph__bound_chains;
ALTER TABLE morph__automaton_analyses RENAME merits TO step_scores;
ALTER TABLE morph__links DROP similarity;
DELETE FROM morph__cut_weights WHERE evidence = 'stem_before';
DELETE FROM morph_meta WHERE key = 'parameter.context_weight' OR key || '=' || value = 'parameter.annealing_words=60000';

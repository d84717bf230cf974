-- Format 3 to format 4: one lexicon, no rare token with digits, the words that may be names, and a log to undo answers by.
ALTER TABLE IF EXISTS tokens ALTER word TYPE VARCHAR USING CASE WHEN kind = 'number' AND count < 10 THEN '<number>' ELSE word END;

-- The model does not say how its corpus wrote a word. So any word may be a name, unless another form of it is common.
CREATE TABLE morph__capitalised AS
SELECT word
FROM (FROM morph__known UNION ALL FROM morph__rare_words)
JOIN (FROM morph__known_stems UNION ALL FROM morph__rare_stems) USING (word)
QUALIFY sum(count) OVER (PARTITION BY stem) < 3
ORDER BY word;

CREATE TABLE morph__capitals (word VARCHAR, written VARCHAR);

ALTER TABLE morph_answers ADD features VARCHAR;
ALTER TABLE morph_answers ADD gloss VARCHAR;
ALTER TABLE morph_answers ADD sentence VARCHAR;
ALTER TABLE morph_answers ADD position INTEGER;
ALTER TABLE morph_answers ADD translation VARCHAR;
CREATE TABLE morph__answer_log AS SELECT 0 AS change, true AS is_added, * FROM morph_answers LIMIT 0;
CREATE TABLE morph__past_guesses (word VARCHAR, lemma VARCHAR);
-- A slim model left these out.
ALTER TABLE morph__links ADD IF NOT EXISTS affix VARCHAR;
ALTER TABLE morph__links ADD IF NOT EXISTS probability FLOAT;
ALTER TABLE morph__parents ADD IF NOT EXISTS weight FLOAT;
CREATE TABLE IF NOT EXISTS morph__lemma_certainties (word VARCHAR, percent TINYINT);

-- The groups as they were learnt. An untaught model keeps the lemmas that it shows. Where the model holds no certainty,
-- that of the word's best pair stands in.
CREATE TEMP TABLE held AS SELECT word, stem, false AS is_rare FROM morph__known_stems UNION ALL SELECT word, stem, true FROM morph__rare_stems;
CREATE TEMP TABLE certainties AS
SELECT word, coalesce(judged.percent, paired.percent, 50)::TINYINT AS certainty
FROM (FROM morph__known UNION ALL FROM morph__rare_words)
LEFT JOIN morph__lemma_certainties AS judged USING (word)
LEFT JOIN morph__partners AS paired USING (word);
CREATE TABLE morph__groups AS
SELECT
    word, coalesce(count, 0) AS count, cluster, stem,
    coalesce(CASE WHEN is_taught THEN learnt.lemma ELSE judged.lemma END, stem) AS base,
    NOT is_taught AND word IN (SELECT word FROM morph__unsure_lemmas) AS is_own, certainty
FROM (FROM (FROM held ANTI JOIN morph__untaught_stems USING (word) UNION ALL FROM morph__untaught_stems) WHERE stem IS NOT NULL AND NOT is_rare)
FULL JOIN (SELECT word, count FROM morph__known UNION ALL SELECT word, count FROM morph__rare_words) USING (word)
LEFT JOIN morph__word_clusters USING (word)
LEFT JOIN certainties USING (word)
LEFT JOIN morph__learnt_lemmas AS learnt USING (stem)
LEFT JOIN morph__judged_lemmas AS judged USING (stem)
CROSS JOIN (SELECT count(*) > 0 AS is_taught FROM morph__given_lemmas)
ORDER BY stem, word;
CREATE TABLE morph__learnt_rewrites AS
FROM morph__untaught_rewrites UNION ALL FROM morph__rewrites WHERE NOT EXISTS (FROM morph__untaught_rewrites);

-- The stems and lemmas as they are now.
CREATE TEMP TABLE shown AS
SELECT
    word, now.stem, coalesce(CASE WHEN follows IS NULL THEN own.lemma END, corrected.lemma, judged.lemma, now.stem) AS lemma, certainty,
    CASE
        WHEN now.stem <> learnt_stem THEN 'correction'
        WHEN word IN (SELECT word FROM morph__given_lemmas) THEN 'answer'
        WHEN word IN (SELECT word FROM morph__untaught_stems) THEN 'ranker'
        ELSE 'corpus'
    END AS source,
    follows, is_rare AND follows IS NULL AS is_rare
FROM (
    SELECT word, coalesce(moved.stem, held.stem) AS stem, learnt_stem, base AS follows, is_rare
    FROM held FULL JOIN morph__corrected_stems AS moved USING (word)
) AS now
LEFT JOIN certainties USING (word)
LEFT JOIN morph__unsure_lemmas AS own USING (word)
LEFT JOIN morph__corrected_lemmas AS corrected USING (stem)
LEFT JOIN morph__judged_lemmas AS judged USING (stem);
CREATE TABLE morph__lexicon AS SELECT * EXCLUDE (is_rare) FROM shown WHERE NOT is_rare ORDER BY stem, word;
CREATE OR REPLACE TABLE morph__rare_stems AS SELECT word, stem, lemma FROM shown WHERE is_rare ORDER BY word;

DROP TABLE held;
DROP TABLE certainties;
DROP TABLE shown;
DROP TABLE IF EXISTS chains_annotated;
DROP TABLE morph__corrected_lemmas;
DROP TABLE morph__corrected_stems;
DROP TABLE morph__corrected_words;
DROP TABLE morph__judged_lemmas;
DROP TABLE morph__known_stems;
DROP TABLE morph__learnt_lemmas;
DROP TABLE morph__lemma_certainties;
DROP TABLE morph__unsure_lemmas;
DROP TABLE morph__untaught_rewrites;
DROP TABLE morph__untaught_stems;

-- Nothing is glossed yet, and no cell has a name.
CREATE TABLE morphemes (morpheme VARCHAR, gloss VARCHAR, allomorphs VARCHAR[], count BIGINT);
CREATE TABLE morph__glossed_words (word VARCHAR, lemma VARCHAR, morphs VARCHAR[], features VARCHAR, count BIGINT);
CREATE TABLE morph__glosses (fold INTEGER, word VARCHAR, morphemes VARCHAR, gloss VARCHAR, labels VARCHAR, kinds VARCHAR, count BIGINT);
CREATE TABLE morph__gloss_steps (fold INTEGER, is_kind BOOLEAN, before VARCHAR, after VARCHAR, probability DOUBLE);
CREATE TABLE morph__gloss_pieces (
    fold INTEGER, letters VARCHAR, morpheme VARCHAR, label VARCHAR, kind VARCHAR, piece VARCHAR, share FLOAT, kind_share FLOAT, rest DOUBLE, kind_rest DOUBLE
);
CREATE TABLE morph__features (word VARCHAR, lemma VARCHAR, features VARCHAR, is_given BOOLEAN, rank INTEGER);
CREATE TABLE morph__feature_names (features VARCHAR, parts VARCHAR[], forms BIGINT, rate DOUBLE);
CREATE TABLE morph__named_edits (features VARCHAR, at_start BOOLEAN, edge VARCHAR, taken INTEGER, put VARCHAR, weight FLOAT);
CREATE TABLE morph__cell_use (paradigm_id INTEGER, cell VARCHAR, share DOUBLE, endings VARCHAR[]);
CREATE TABLE morph__gloss_ties (fold INTEGER, label VARCHAR, hint VARCHAR, strength DOUBLE);
CREATE TABLE morph__gloss_weights (is_translated BOOLEAN, name VARCHAR, cue VARCHAR, weight DECIMAL(6, 3));

ALTER TABLE IF EXISTS lexemes_clitics RENAME TO clitics_found;
DROP TABLE morph_corrections;
DELETE FROM morph_meta WHERE key = 'learnt_format';

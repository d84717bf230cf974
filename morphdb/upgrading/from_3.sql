-- Format 3 to format 4: no rare token with digits, the words that may be names, and a log to undo answers by.
ALTER TABLE IF EXISTS tokens ALTER word TYPE VARCHAR USING CASE WHEN kind = 'number' AND count < 10 THEN '<number>' ELSE word END;

-- The model does not say how its corpus wrote a word. So any word may be a name, unless another form of it is common.
CREATE TABLE morph__capitalised AS
SELECT word
FROM (FROM morph__known UNION ALL FROM morph__rare_words)
JOIN (FROM morph__known_stems UNION ALL FROM morph__rare_stems) USING (word)
QUALIFY sum(count) OVER (PARTITION BY stem) < 3
ORDER BY word;

CREATE TABLE morph__answer_log AS SELECT 0 AS change, true AS is_added, * FROM morph_answers LIMIT 0;
CREATE TABLE morph__past_guesses (word VARCHAR, lemma VARCHAR);
-- A slim model left these out.
ALTER TABLE morph__links ADD IF NOT EXISTS affix VARCHAR;
ALTER TABLE morph__links ADD IF NOT EXISTS probability FLOAT;
ALTER TABLE morph__parents ADD IF NOT EXISTS weight FLOAT;
CREATE TABLE IF NOT EXISTS morph__lemma_certainties (word VARCHAR, percent TINYINT);

ALTER TABLE IF EXISTS lexemes_clitics RENAME TO clitics_found;
DROP TABLE morph_corrections;
DELETE FROM morph_meta WHERE key = 'learnt_format';

-- Takes back the last change in the log. The result is the number of words that it was about.
CREATE TEMP TABLE teaching_undone AS FROM morph__answer_log WHERE change = (SELECT max(change) FROM morph__answer_log);
DELETE FROM morph__answer_log WHERE change IN (SELECT change FROM teaching_undone);

-- A sitting may have added a row and then removed it again.
CREATE TEMP TABLE teaching_restored AS
(FROM morph_answers UNION ALL SELECT * EXCLUDE (change, is_added) FROM teaching_undone WHERE NOT is_added)
EXCEPT ALL
SELECT * EXCLUDE (change, is_added) FROM teaching_undone WHERE is_added;
DELETE FROM morph_answers;
INSERT INTO morph_answers FROM teaching_restored ORDER BY ALL;

SELECT count(DISTINCT word) FROM teaching_undone;

-- Logs how `morph_answers` differs from `teaching_before`, as a new change or as a part of the last one.
INSERT INTO morph__answer_log
SELECT (SELECT coalesce(max(change), 0) FROM morph__answer_log) + $is_new::INTEGER, *
FROM (
    (SELECT true, * FROM morph_answers EXCEPT ALL SELECT true, * FROM teaching_before)
    UNION ALL
    (SELECT false, * FROM teaching_before EXCEPT ALL SELECT false, * FROM morph_answers)
)
ORDER BY ALL;

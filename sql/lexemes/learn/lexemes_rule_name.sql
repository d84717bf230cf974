-- A swap as people read it: -ies/-y, ge-/∅ or -ä-/-a-.
CREATE TEMP MACRO lexemes_rule_name(place, marked, plain) AS
CASE
    WHEN place = 'doubled' THEN 'doubling'
    WHEN place IS NOT NULL THEN array_to_string(list_transform([marked, plain], lambda letters: CASE
        WHEN letters = '' THEN '∅'
        WHEN place = 'start' THEN letters || '-'
        WHEN place = 'end' THEN '-' || letters
        ELSE '-' || letters || '-'
    END), '/')
END;

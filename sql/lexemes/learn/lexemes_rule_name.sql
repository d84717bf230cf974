-- A swap as people read it: -ies/-y, ge-/∅ or -a-/-i-.
CREATE TEMP MACRO lexemes_rule_name(place, marked, plain) AS
CASE
    WHEN place = 'doubled' THEN 'doubling'
    WHEN place = 'marks' THEN 'a mark ' || marked
    WHEN marked <> plain THEN array_to_string(list_transform([marked, plain], lambda letters: CASE
        WHEN letters = '' THEN '∅'
        WHEN place = 'start' THEN letters || '-'
        WHEN place = 'end' THEN '-' || letters
        ELSE '-' || letters || '-'
    END), '/')
END;

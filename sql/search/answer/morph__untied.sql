-- A row of tied tokens, or a number in thousands, as others write it: email for e-mail, and 1000 for 1,000.
-- Example: SELECT morph__untied('U.S.A'), morph__untied('1,000'), morph__untied('1.5')
CREATE MACRO morph__untied(form) AS
CASE
    WHEN regexp_full_match(form, '[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:\.[0-9]{3})+)') THEN translate(form, ',.', '')
    -- A sign between digits makes a fraction, a date or a range: 1.5 is not 15.
    WHEN regexp_matches(form, '[0-9]' || morph__ties() || '[0-9]') THEN form
    ELSE regexp_replace(form, morph__ties(), '', 'g')
END;

-- The parent that a spelling change turns into `surface`, or NULL if the change does not apply.
-- Example: SELECT morph__respell('carri', 'y', 'i', false), morph__respell('häus', 'a', 'ä', true)
CREATE MACRO morph__respell(surface, was, becomes, inside) AS
CASE
    WHEN inside THEN CASE WHEN contains(surface, becomes) THEN replace(surface, becomes, was) END
    WHEN ends_with(surface, becomes) THEN left(surface, length(surface) - length(becomes)) || was
END;

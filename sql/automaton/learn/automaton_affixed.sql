-- The word that a stem makes with an affix, in which & repeats the stem's nearest letter.
-- Example: SELECT automaton_affixed('suffix', 'stop', '&ed')
CREATE TEMP MACRO automaton_affixed(kind, stem, affix) AS
CASE kind
    WHEN 'suffix' THEN stem || replace(affix, '&', right(stem, 1))
    ELSE replace(affix, '&', left(stem, 1)) || stem
END;

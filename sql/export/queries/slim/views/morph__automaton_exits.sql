-- The table of this name, from the packed exits of a slim model. An & in an affix repeats the stem's nearest letter.
CREATE VIEW morph__automaton_exits AS
SELECT
    CASE kind WHEN 'suffix' THEN stem || replace(from_affix, '&', right(stem, 1)) ELSE replace(from_affix, '&', left(stem, 1)) || stem END AS source,
    kind, stem, from_affix, from_cluster
FROM morph__packed_exits;

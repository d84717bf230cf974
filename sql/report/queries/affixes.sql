-- A row is one of the most productive affixes of its kind.
SELECT affix, kind, types, examples[:4] AS examples, inflectional
FROM affixes
QUALIFY row_number() OVER (PARTITION BY kind ORDER BY types DESC, affix) <= 200
ORDER BY types DESC, affix, kind;

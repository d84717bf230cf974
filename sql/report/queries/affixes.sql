-- A row is one of the most productive affixes of its kind.
WITH examples AS (
    SELECT affix, kind, list(word ORDER BY place)[:4] AS shown
    FROM (SELECT affix, kind, unnest(examples) AS word, generate_subscripts(examples, 1) AS place FROM affixes)
    ANTI JOIN private_words USING (word)
    GROUP BY affix, kind
)

SELECT affix, kind, types, shown AS examples, inflectional
FROM affixes
JOIN examples USING (affix, kind)
QUALIFY row_number() OVER (PARTITION BY kind ORDER BY types DESC, affix) <= 200
ORDER BY types DESC, affix, kind;

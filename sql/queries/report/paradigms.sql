-- A row is one of the largest learnt paradigms, with the forms of its best attested stems.
WITH largest AS (
    SELECT paradigm, stem_count, stems[:5] AS stems, list_transform(morphemes, lambda m: if(m = '0', '', m)) AS endings
    FROM paradigms
    ORDER BY paradigm
    LIMIT 60
),

cells AS (
    SELECT paradigm, place, stem, slot, {'form': stem || ending, 'seen': word IS NOT NULL} AS cell
    FROM largest
    CROSS JOIN unnest(stems) WITH ORDINALITY AS each_stem(stem, place)
    CROSS JOIN unnest(endings) WITH ORDINALITY AS each_ending(ending, slot)
    LEFT JOIN clusters ON word = stem || ending
),

lines AS (SELECT paradigm, place, list(cell ORDER BY slot) AS forms FROM cells GROUP BY paradigm, place)

SELECT endings, stem_count, list(forms ORDER BY place) AS examples
FROM largest
JOIN lines USING (paradigm)
GROUP BY paradigm, endings, stem_count
ORDER BY paradigm;

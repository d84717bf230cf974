-- The commonest affixes, for the summary after learning.
SELECT CASE kind WHEN 'prefix' THEN affix || '-' WHEN 'suffix' THEN '-' || affix WHEN 'infix' THEN '-' || affix || '-' ELSE affix || ' doubled' END, types, array_to_string(examples[:3], ', ')
FROM affixes
ORDER BY types DESC, affix
LIMIT 10;

-- The commonest affixes, for the summary after learning.
-- The CASE repeats `morph__affix_name`, but for the wording of a doubling, since a model of format 1 lacks that macro.
SELECT CASE kind WHEN 'prefix' THEN affix || '-' WHEN 'suffix' THEN '-' || affix WHEN 'infix' THEN '-' || affix || '-' ELSE affix || ' doubled' END, types, array_to_string(examples[:3], ', ')
FROM affixes
ORDER BY types DESC, affix
LIMIT 10;

-- The commonest affixes, for the summary after learning.
SELECT morph__affix_name(affix, kind), types, array_to_string(examples[:3], ', ')
FROM affixes
ORDER BY types DESC, affix
LIMIT 10;

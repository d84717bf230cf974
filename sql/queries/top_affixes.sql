-- The commonest affixes, for the summary after learning.
SELECT if(kind = 'prefix', affix || '-', '-' || affix), types, array_to_string(examples[:3], ', ')
FROM affixes
ORDER BY types DESC, affix
LIMIT 10;

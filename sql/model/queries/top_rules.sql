-- The heaviest transforms, for the summary after learning.
SELECT rule, support, array_to_string(examples[:3], ', ') FROM transforms ORDER BY weight DESC, rule LIMIT 5;

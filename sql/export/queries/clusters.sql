-- `word<TAB>class`, as `learn --clusters` reads it. A row is a line.
SELECT word || chr(9) || cluster AS line FROM words WHERE cluster IS NOT NULL ORDER BY cluster, count DESC, word;

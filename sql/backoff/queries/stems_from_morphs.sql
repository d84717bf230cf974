-- The candidate stems of the `analysed` words, by any method that gives their morphs and their parents.
CREATE OR REPLACE TEMP TABLE stems AS
-- un + help + ful to un, unhelp and unhelpful
SELECT word, unnest(list_transform(range(len(morphs)), lambda i: array_to_string(morphs[:i + 1], ''))) AS stem
FROM analysed
UNION
-- decisions to decision and decide
SELECT word, unnest(parents) AS stem
FROM analysed;

-- The paradigms that the report shows. A row is a set of affixes that several lexemes take, such as -y and -ies. The
-- sets that account for the most pairs of forms come first.
WITH compared AS (
    SELECT
        stem, word, count,
        list_max(list_filter(range(length(stem) + 1), lambda size: left(word, size) = left(stem, size))) AS same_start,
        list_max(list_filter(range(length(stem) + 1), lambda size: right(word, size) = right(stem, size))) AS same_end
    FROM words
    WHERE NOT contains(word, '''')
),

-- A lexeme inflects `at_start` if its forms share more letters with the stem at their ends than at their starts. A
-- form's `own` letters are those that it does not share.
sided AS (
    SELECT
        stem, word, count,
        sum(same_end - same_start) OVER (PARTITION BY stem) > 0 AS at_start,
        CASE WHEN at_start THEN same_end ELSE same_start END AS shared,
        CASE WHEN at_start THEN left(word, length(word) - shared) ELSE substr(word, shared + 1) END AS own
    FROM compared
),

-- No two Turkish nouns are seen with quite the same endings, so whole lexemes would never match. Each keeps only the
-- four forms whose endings occur with the most stems.
main_forms AS (
    FROM (SELECT *, count(*) OVER (PARTITION BY at_start, own) AS spread FROM sided WHERE shared >= 2)
    QUALIFY row_number() OVER (PARTITION BY stem ORDER BY spread DESC, word) <= 4
),

-- The affix is what a form has beyond the letters that all four share: -y and -ies in policy and policies.
affixed AS (
    SELECT stem, word, count, CASE
        WHEN core = length(word) THEN ''
        WHEN at_start THEN left(word, length(word) - core) || '-'
        ELSE '-' || substr(word, core + 1)
    END AS affix
    FROM (SELECT *, min(shared) OVER (PARTITION BY stem) AS core FROM main_forms)
),

stems AS (
    SELECT stem, list(affix ORDER BY affix, word) AS affixes, list(word ORDER BY affix, word) AS forms, min(count) AS rarest
    FROM affixed
    GROUP BY stem
    HAVING count(*) > 1
)

SELECT affixes, count(*) AS stem_count, list(forms ORDER BY rarest DESC, stem)[:5] AS examples
FROM stems
GROUP BY affixes
HAVING count(*) > 1
ORDER BY count(*) * len(affixes) * (len(affixes) - 1) DESC, affixes
LIMIT 60;

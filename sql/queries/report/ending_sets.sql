-- In place of learnt paradigms. A row is one of the sets of endings that relate the most pairs of words.
WITH forms AS (
    -- deciding does not start with its stem, decide, so its ending is its last morph.
    SELECT stem, if(starts_with(word, stem), word[length(stem) + 1:], morphs[-1]) AS ending,
        first(word ORDER BY count DESC, word) AS form, max(count) AS count
    FROM words
    GROUP BY ALL
),

-- No two Turkish nouns are seen with quite the same endings, so each stem keeps its four commonest.
main_forms AS (
    FROM (SELECT *, count(*) OVER (PARTITION BY ending) AS spread FROM forms)
    QUALIFY row_number() OVER (PARTITION BY stem ORDER BY spread DESC, ending) <= 4
),

stems AS (
    SELECT
        stem,
        list(ending ORDER BY ending) AS endings,
        list({'form': form, 'seen': true} ORDER BY ending) AS forms,
        min(count) AS rarest
    FROM main_forms
    GROUP BY stem
    HAVING count(*) > 1
)

SELECT endings, count(*) AS stem_count, list(forms ORDER BY rarest DESC, stem)[:5] AS examples
FROM stems
GROUP BY endings
HAVING count(*) > 1
ORDER BY count(*) * len(endings) * (len(endings) - 1) DESC, endings
LIMIT 60;

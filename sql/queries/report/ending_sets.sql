-- In place of learnt paradigms. A row is one of the sets of endings that relate the most pairs of words.
WITH forms AS (
    -- deciding does not start with its stem, decide, so its ending is its last morph.
    SELECT stem, if(starts_with(word, stem), word[length(stem) + 1:], morphs[-1]) AS ending,
        first(word ORDER BY count DESC, word) AS form, max(count) AS count
    FROM words
    GROUP BY ALL
),

stems AS (
    SELECT
        stem,
        list(ending ORDER BY ending) AS endings,
        list({'form': form, 'seen': true} ORDER BY ending) AS forms,
        min(count) AS rarest
    FROM forms
    GROUP BY stem
    HAVING count(*) > 1
)

SELECT endings, count(*) AS stem_count, list(forms ORDER BY rarest DESC, stem)[:5] AS examples
FROM stems
GROUP BY endings
HAVING count(*) > 1
ORDER BY count(*) * len(endings) * (len(endings) - 1) DESC, endings
LIMIT 60;

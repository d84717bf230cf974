-- One step towards the stem: a normalised word without the inflections at its likely cuts.
-- Row: the one result.
--   base: what is left, respelt as the likeliest known word (carried gives carry); or the word itself
-- Example: FROM morph_uninflect('walked', [0, 0, 0, 0.9, 0.1])
CREATE MACRO morph_uninflect(w, cut_odds) AS TABLE
WITH asked AS MATERIALIZED (
    SELECT w AS word, cut_odds AS odds
),

agreed AS (
    SELECT coalesce(list(cut ORDER BY cut), []) AS cuts
    FROM (SELECT word, cut, odds[cut] AS own FROM (SELECT *, unnest(range(1, length(word))) AS cut FROM asked))
    LEFT JOIN morph_beginnings ON beginning = left(word, cut)
    WHERE (own + coalesce(words * odds, 0)) / (1 + coalesce(words, 0)) > $stem_threshold
        AND morph_may_cut(substr(word, cut + 1))
),

-- Half of all Czech words in ne- are cut there, so a prefix needs the word's own evidence.
framed AS MATERIALIZED (
    SELECT word, list_append(cuts, length(word)) AS cuts, if(affix IS NULL, 0, length(affix)) AS lead
    FROM (SELECT word, cuts, morph_likely_cuts(word, odds, 0.2)[1] AS first_cut FROM asked, agreed)
    LEFT JOIN morph_inflectional_affixes
        ON kind = 'prefix' AND affix = left(word, first_cut) AND first_cut + 2 <= length(word)
),

-- Each span between two cuts that spells an inflection, as [start, stop], the rightmost first.
inflections AS (
    SELECT coalesce(list([start, stop] ORDER BY stop DESC, start), []) AS spans
    FROM (
        SELECT word, lead, start, unnest(cuts) AS stop FROM (SELECT *, unnest(cuts) AS start FROM framed)
    )
    JOIN morph_inflectional_affixes ON kind = 'suffix' AND affix = substr(word, start + 1, stop - start)
    WHERE start < stop AND start >= lead + 2
),

-- Spans chain from the end of the word: ev|ler|de reaches 5, then 2.
stripped AS MATERIALIZED (
    SELECT
        substr(word, lead + 1, reached[1] - lead) AS surface,
        substr(word, reached[1] + 1, list_filter(spans, lambda span: span[1] = reached[1] AND span[2] IN reached)[-1][2] - reached[1]) AS suffix
    FROM (
        SELECT word, lead, spans, list_sort(list_reduce(
            list_prepend([length(word)], spans),
            lambda so_far, span: if(span[2] IN so_far, list_append(so_far, span[1]), so_far)
        )) AS reached
        FROM framed, inflections
    )
),

spellings AS (
    SELECT surface AS form, 1.0 AS probability FROM stripped
    UNION ALL
    SELECT morph_respell(surface, was, becomes, inside), probability
    FROM stripped
    JOIN morph_spelling_changes USING (suffix)
    WHERE probability > 0.3
)

SELECT coalesce(
    (SELECT max((probability * weight, form))[2] FROM spellings JOIN morph_parents USING (form) WHERE is_word),
    surface
) AS base
FROM stripped;

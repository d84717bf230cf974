-- One step towards the stem: each word without the inflections at its likely cuts.
-- `source` names a relation of distinct `word`s and the `odds` of their cuts.
-- Row: a word that has an inflection.
--   word: the word
--   base: what is left, respelt as the likeliest known word (carried gives carry)
-- Example: WITH asked AS (SELECT 'walked' AS word, [0, 0, 0, 0.9, 0.1] AS odds) FROM morph_uninflect('asked')
CREATE MACRO morph_uninflect(source) AS TABLE
WITH agreed AS (
    SELECT word, list_append(list(cut), length(word)) AS cuts, min(cut) FILTER (own > 0.2) AS first_cut
    FROM (
        SELECT word, cut, odds[cut] AS own
        FROM (SELECT word, odds, unnest(range(1, length(word))) AS cut FROM query_table(source))
    )
    LEFT JOIN morph_beginnings ON beginning = left(word, cut)
    -- cat|s is sure by itself, though few words in cat- are cut there.
    WHERE (own > 0.6 OR (own + coalesce(words * odds, 0)) / (1 + coalesce(words, 0)) > $stem_threshold)
        AND morph_may_cut(substr(word, cut + 1))
    GROUP BY word
),

-- A prefix needs the word's own evidence: most Czech words in ne- are cut there, but not nebe.
spans AS (
    SELECT word, start, unnest(cuts) AS stop, first_cut
    FROM (SELECT *, unnest(list_append(cuts, 0)) AS start FROM agreed)
),

-- Each span between two cuts that spells an inflection, as [stop, start], the rightmost first.
inflections AS (
    SELECT
        word,
        coalesce(max(stop) FILTER (start = 0), 0) AS lead,
        list_reverse_sort(coalesce(list([stop, start]) FILTER (start > 0), [])) AS spans
    FROM spans
    JOIN morph_inflectional_affixes ON affix = substr(word, start + 1, stop - start)
    WHERE start < stop AND CASE kind WHEN 'suffix' THEN start > 0 ELSE start = 0 AND stop = first_cut AND stop + 2 <= length(word) END
    GROUP BY word
),

-- Spans chain from the end of the word: ev|ler|de reaches 5, then 2. Two letters always remain.
reaching AS (
    SELECT word, lead, spans, list_sort(list_reduce(
        list_prepend([length(word)], spans),
        lambda so_far, span: CASE WHEN span[1] IN so_far AND span[2] >= lead + 2 THEN list_append(so_far, span[2]) ELSE so_far END
    )) AS reached
    FROM inflections
),

stripped AS (
    SELECT
        word,
        word[lead + 1:reached[1]] AS surface,
        word[reached[1] + 1:list_filter(spans, lambda span: span[2] = reached[1] AND span[1] IN reached)[-1][1]] AS suffix
    FROM reaching
),

spellings AS (
    SELECT word, surface, unnest([
        {'form': surface, 'probability': 1.0},
        {'form': morph_respell(surface, was, becomes, inside), 'probability': probability}
    ], recursive := true)
    FROM stripped
    LEFT JOIN (FROM morph_spelling_changes WHERE probability > 0.3 OR becomes = was || was) USING (suffix)
)

SELECT word, coalesce((max({'score': score + 100 * ln(probability), 'form': piece}) FILTER (piece IS NOT NULL))['form'], surface) AS base
FROM spellings
LEFT JOIN (FROM morph_piece_odds WHERE is_word) ON piece = form
GROUP BY word, surface;

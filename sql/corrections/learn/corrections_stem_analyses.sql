-- The morphs and chain of each stem that a correction leads to. The chains of its forms go through it.
-- Row: a stem.
--   word: the stem
--   morphs: its morphs
--   chain: its chain
--   is_recut: whether a correction gave it those morphs
--   is_changed: whether its forms need new chains
CREATE TEMP TABLE corrections_stem_analyses AS
WITH stems AS MATERIALIZED (
    FROM corrections_forms WHERE word = stem
),

-- A stem takes over the cuts of a corrected form. If forests is corrected to forest|s, forest becomes one morph.
inherited AS (
    SELECT stems.word, arg_min(morph__recut(stems.word, stems.morphs, forms.word, forms.given), forms.word) AS morphs
    FROM stems
    JOIN corrections_forms AS forms ON forms.stem = stems.word
    WHERE forms.is_corrected AND morph__shared_start(forms.word, stems.word) >= length(stems.word) - 1
    GROUP BY stems.word
),

recut AS MATERIALIZED (
    SELECT word, coalesce(given, inherited.morphs) AS morphs
    FROM stems
    JOIN inherited USING (word)
    WHERE is_corrected OR (given IS NULL AND inherited.morphs <> stems.morphs)
),

-- A stem's chain must not pass through its own forms. If walk is given the stem walking, the chain of walking loses
-- walk and all that comes before it.
trimmed AS (
    SELECT stems.word, stems.chain[max(list_position(stems.chain, forms.word)) + 1:] AS chain
    FROM stems
    JOIN corrections_forms AS forms ON forms.stem = stems.word
    WHERE list_contains(stems.chain[:-2], forms.word) AND forms.is_moved
    GROUP BY stems.word, stems.chain
)

SELECT
    word,
    coalesce(recut.morphs, stems.given, stems.morphs) AS morphs,
    CASE WHEN recut.word IS NULL THEN coalesce(trimmed.chain, stems.chain) ELSE list_append(ancestors, word) END AS chain,
    recut.word IS NOT NULL AS is_recut,
    is_recut OR trimmed.word IS NOT NULL AS is_changed
FROM stems
LEFT JOIN recut USING (word)
LEFT JOIN morph__ancestors('recut') USING (word)
LEFT JOIN trimmed USING (word);

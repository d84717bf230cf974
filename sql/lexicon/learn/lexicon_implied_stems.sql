-- The stem of each word whose correction gives only morphs. The learnt stem stays if it agrees with them. Otherwise the
-- stem is the word without the inflection that its morphs show, or the word itself if they show none.
-- So once news is corrected to one morph, it is no longer a form of new.
-- A word that was given a lemma keeps the stem of that.
-- Row: a word.
--   word: the normalised word
--   stem: its stem
CREATE TEMP TABLE lexicon_implied_stems AS
WITH cut AS MATERIALIZED (
    SELECT word, morph__cuts_in(morphs) AS cuts FROM lexicon_corrections WHERE stem IS NULL
),

-- An affix is an inflection if at least half of the words that have it lose it when stemmed: -ing is one, and -er is not.
inflections AS (
    SELECT word, taken, percent, morph__signs(morph__rewrite_end(spelt, at_start, taken, put), syllables) AS form
    FROM (
        SELECT
            word, syllables, morph__letters(word, syllables) AS spelt, morph__inward_cuts(word, cuts, false, syllables) AS places,
            unnest(morph__edges(spelt), recursive := true)
        FROM cut, morph__syllables
    )
    JOIN morph__rewrites USING (at_start, edge)
    WHERE taken <= length(edge) AND list_contains(places, CASE WHEN at_start THEN taken ELSE length(spelt) - taken END)
    QUALIFY sum(percent) OVER (PARTITION BY word, at_start, edge) >= 50
),

uninflected AS (
    SELECT word, first({'form': form, 'stem': known.stem} ORDER BY known.stem IS NULL, taken DESC, percent DESC, form) AS base
    FROM inflections
    LEFT JOIN (SELECT word AS form, stem FROM lexicon_stems) AS known USING (form)
    WHERE NOT morph__has_loose_letter(form)
    GROUP BY word
)

SELECT word, CASE
    WHEN word IN (SELECT word FROM morph__given_lemmas) THEN learnt_stem
    WHEN learnt_stem <> word AND lexicon_fits(learnt_stem, word, cuts) THEN learnt_stem
    WHEN lexicon_fits(base.stem, word, cuts) THEN base.stem
    ELSE coalesce(base.form, word)
END AS stem
FROM cut
LEFT JOIN (SELECT word, stem AS learnt_stem FROM lexicon_stems) USING (word)
LEFT JOIN uninflected USING (word);

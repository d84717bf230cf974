-- The cells, each with its affix and that of its paradigm's lemma, as they are written.
-- Row: a row of `inflections_cells`.
CREATE TEMP TABLE inflections_affixes AS
SELECT
    inflections_cells.*, edit,
    morph__signs(morph__edit_name(edit, opening, closing), syllables) AS affix,
    morph__signs(morph__edit_name(morph__edit('a', 'a'), opening, closing), syllables) AS lemma_affix
FROM inflections_cells
JOIN (SELECT DISTINCT edit_id, edit FROM inflections_sample) USING (edit_id)
CROSS JOIN morph__syllables
ORDER BY paradigm_id, lemmas DESC, affix, edit_id;

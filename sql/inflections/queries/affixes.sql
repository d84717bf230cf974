-- The rows of `found_cells`, each with its affix and that of its paradigm's lemma, as they are written.
SELECT
    found_cells.*,
    morph__signs(morph__edit_name(edit, opening, closing), syllables) AS affix,
    morph__signs(morph__edit_name(morph__edit('a', 'a'), opening, closing), syllables) AS lemma_affix
FROM found_cells, morph__syllables
ORDER BY paradigm_id, lemmas DESC, affix, edit_id;

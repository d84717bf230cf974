-- The edits that are usual in each class.
-- Row: a cell.
--   lemmas: how many lemmas fill it
--   rate: the share of the class's commonest lemmas that do
--   weight, place: as in `morph__cells`
--   opening, closing: as in `morph__paradigms`
-- Kernel: inflections.estimate.classify
CREATE TEMP TABLE inflections_cells (
    paradigm_id INTEGER, edit_id INTEGER, lemmas INTEGER, rate DOUBLE, weight DOUBLE, place INTEGER, opening VARCHAR, closing VARCHAR
);

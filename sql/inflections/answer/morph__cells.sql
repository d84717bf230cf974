-- The cells of each paradigm, but for that of its lemma.
-- Row: a cell of a paradigm.
--   paradigm_id: the paradigm
--   cell: the cell's name, which is the affix of the largest paradigm that has it, such as -ed
--   affix: its affix in this paradigm, such as -ied
--   edit: what turns a lemma into this form
--   place: if the edit inserts letters, how many stand before them; NULL if that varies
--   weight: how much such a form speaks for the paradigm, as a log of odds
--   clusters: the clusters whose words may fill the cell without its affix, and the share of their forms that are in it
-- Kernel: inflections.estimate.name
CREATE TABLE morph__cells (
    paradigm_id SMALLINT,
    cell VARCHAR,
    affix VARCHAR,
    edit STRUCT(start_taken VARCHAR, start_put VARCHAR, inner_taken VARCHAR, inner_put VARCHAR, end_taken VARCHAR, end_put VARCHAR),
    place INTEGER,
    weight DECIMAL(4, 2),
    clusters STRUCT(cluster INTEGER, share DECIMAL(3, 2))[]
);

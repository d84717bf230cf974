-- The paradigms of `inflections`.
-- Row: a paradigm.
--   paradigm_id: its number, from 0, the largest first
--   paradigm: its name
--   opening: the letters that its lemmas begin with and its other forms may lack
--   closing: the same for their end, such as the y of carry
-- Kernel: inflections.estimate.name
CREATE TABLE morph__paradigms (paradigm_id SMALLINT, paradigm VARCHAR, opening VARCHAR, closing VARCHAR);

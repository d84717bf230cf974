-- How much each of `morph__cues` speaks for a paradigm.
-- Row: a cue that some lemmas of a paradigm have.
--   paradigm_id: the paradigm
--   cue: the cue
--   weight: a log of odds
-- Kernel: inflections.estimate.name
CREATE TABLE morph__paradigm_cues (paradigm_id SMALLINT, cue VARCHAR, weight DECIMAL(4, 2));

-- The inflection class of each lemma of the sample.
-- Row: a lemma.
--   base: its letters
--   paradigm_id: its class, or -1 if it has none
-- Kernel: inflections.estimate.classify
CREATE TEMP TABLE inflections_classes (base VARCHAR, paradigm_id INTEGER);

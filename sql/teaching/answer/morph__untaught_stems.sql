-- What the answers changed in `morph__known_stems` and `morph__rare_stems`, as it was before. Each round of teaching
-- starts from there, so a withdrawn answer leaves no trace.
-- Row: a word whose row was changed, moved or added.
--   word: the normalised word
--   stem: the stem that it had; NULL if it was added
--   is_rare: whether it was in `morph__rare_stems`
CREATE TABLE morph__untaught_stems (word VARCHAR, stem VARCHAR, is_rare BOOLEAN);

-- The chains of the stems and bound stems that are not training words, such as Czech mlad-. An unseen word may be built on one.
-- Row: such a stem.
--   word: its letters
--   chain: its root, the words in between, and itself
--   is_stem: whether it is the stem of a group of forms
CREATE TABLE morph__bound_chains AS
SELECT ancestry_chains.form AS word, chain, morph__inward(ancestry_chains.form, is_prefixing, syllables) IN (SELECT stem FROM cuts_words) AS is_stem
FROM ancestry_chains
ANTI JOIN cuts_known ON cuts_known.word = ancestry_chains.form
CROSS JOIN morph__direction
ORDER BY word;

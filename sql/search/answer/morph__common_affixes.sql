-- The affixes that are too common to be taken for a part of a compound.
-- Row: an affix.
--   affix: its letters, as written
--   uses: how many forms are expected to have it
CREATE VIEW morph__common_affixes AS
SELECT morph__outward(affix, is_prefixing, syllables) AS affix, max(uses) AS uses
FROM morph__affix_probabilities, morph__direction
-- The last parts of compounds, such as German stadt, are learnt as suffixes too, but with a lower probability than this.
WHERE probability >= 0.001
GROUP BY ALL;

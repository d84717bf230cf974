-- The affixes that are too common to be taken for a part of a compound.
-- Row: an affix.
--   affix: its letters, as written
--   uses: how many forms are expected to have it
CREATE VIEW morph__common_affixes AS
SELECT morph__mirror(affix, is_prefixing) AS affix, max(uses) AS uses
FROM morph__affix_probabilities, morph__direction
-- The last parts of compounds, such as German stadt, also pass for suffixes, but for rarer ones than this.
WHERE probability >= 0.001
GROUP BY ALL;

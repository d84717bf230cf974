-- An affix of `affixes` as people write it: -ing, un- or -um-.
-- Example: SELECT morph__affix_name('ing', 'suffix')
CREATE MACRO morph__affix_name(affix, kind) AS
CASE kind WHEN 'suffix' THEN '-' || affix WHEN 'prefix' THEN affix || '-' WHEN 'infix' THEN '-' || affix || '-' ELSE 'doubling the ' || affix END;

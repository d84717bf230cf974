-- What an affix of the chains is, as people read it. In a prefixing language their suffix ak is the prefix ka-.
-- Example: SELECT morph_affix_name('ak', 'suffix', true)
CREATE MACRO morph_affix_name(affix, kind, is_mirrored) AS
CASE
    WHEN (kind = 'suffix') = is_mirrored THEN morph_mirror(affix, is_mirrored) || '- is a prefix'
    ELSE '-' || morph_mirror(affix, is_mirrored) || ' is a suffix'
END;

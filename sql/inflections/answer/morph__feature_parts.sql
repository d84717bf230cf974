-- The features in a name, in capitals. They are parted as in UniMorph, in CoNLL-U or in a gloss.
-- Example: SELECT morph__feature_parts('V;PST')
CREATE MACRO morph__feature_parts(features) AS regexp_extract_all(upper(features), '[^;|\s.-]+');

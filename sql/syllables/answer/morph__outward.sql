-- The reverse of `morph__inward`: a form of the chains as it is written.
-- Example: SELECT morph__outward('amesana', true, NULL)
CREATE MACRO morph__outward(form, is_prefixing, syllables) AS morph__signs(morph__mirror(form, is_prefixing), syllables);

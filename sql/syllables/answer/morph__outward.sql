-- The reverse of `morph__inward`: a form of the chains as it is written.
-- Example: SELECT morph__outward('amesana', true, NULL)
CREATE MACRO morph__outward(form, is_prefixing, syllables) AS
list_transform([morph__mirror(form, is_prefixing)], lambda letters: morph__signs(letters, syllables))[1];

-- The regular expression for a sign that ties two tokens together, as in e-mail, U.S.A. and Kund:innen.
-- Example: SELECT regexp_replace('e-mail', morph__ties(), '')
CREATE MACRO morph__ties() AS '[' || translate('-‐‑.:*&_', $word_characters, '') || ']';

-- A text as HTML that shows it.
-- Example: SELECT morph__escaped('<b>')
CREATE MACRO morph__escaped(text) AS
replace(replace(replace(replace(replace(text, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;'), '''', '&#39;');

-- Whether a normalised word with this stem fits a row of `morph__sought`.
-- Example: SELECT morph__fits('walked', 'walk', asked) FROM morph__sought('walks') AS asked
CREATE MACRO morph__fits(word, stem, sought) AS
CASE sought['way'] WHEN 'form' THEN word = sought['word'] WHEN 'start' THEN starts_with(word, sought['word']) ELSE stem = sought['stem'] END;

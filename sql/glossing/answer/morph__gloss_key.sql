-- An item of an interlinear text line as it is looked up: normalised, and without the punctuation around it.
-- Example: SELECT morph__gloss_key('“Watoto,')
CREATE MACRO morph__gloss_key(item) AS
morph_normalise(coalesce(nullif(trim(item, translate('.,;:!?¿¡"“”„«»‹›()[]{}…—–।॥،؛؟۔։።。、', $word_characters, '')), ''), item));

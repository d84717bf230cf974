-- The rows of `morph__accented_stems` for the stems as they are now.
WITH ranked AS (SELECT word, precedence AS rank FROM morph__accented_stems) FROM lexemes_accented('ranked');

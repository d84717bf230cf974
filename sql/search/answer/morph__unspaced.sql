-- The letters of the scripts that put no spaces between words, as ranges for a regular expression. The `kind` is
-- syllables, for Chinese and Japanese, or letters, for Thai, Lao, Burmese and Khmer, or both.
-- Example: SELECT regexp_matches('北京', '[' || morph__unspaced('both') || ']')
CREATE MACRO morph__unspaced(kind) AS
CASE WHEN kind = 'letters' THEN '' ELSE '々〇ぁ-ゖ\x{3099}-ゟァ-ヺー-ヿ\x{3400}-\x{4DBF}\x{4E00}-\x{9FFF}\x{F900}-\x{FAFF}ｦ-ﾟ\x{20000}-\x{3FFFF}' END
|| CASE WHEN kind = 'syllables' THEN '' ELSE '\x{0E01}-\x{0E3A}\x{0E40}-\x{0E4E}\x{0E81}-\x{0ECE}\x{1000}-\x{103F}\x{1780}-\x{17D3}' END;

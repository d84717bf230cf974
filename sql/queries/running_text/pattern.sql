-- The model's pattern for a token, widened to the invisible marks that normalising would have removed first.
SELECT format(
    '(?:{0})(?:[\xAD\x{{061C}}\x{{200E}}\x{{200F}}\x{{202A}}-\x{{202E}}\x{{2060}}\x{{2066}}-\x{{2069}}\x{{FEFF}}]+(?:{0}))*',
    morph_token_pattern()
) AS token;

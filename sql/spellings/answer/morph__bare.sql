-- The bare form of a normalised word: the word without what some writers leave out or type differently, which is
-- accents, vowel points, nuktas and joiners. The spellings of one word have the same bare form. So do some different
-- words, such as French sur and sûr, and only the corpus can tell which is the case.
-- Example: SELECT morph__bare('fenêtres'), morph__bare('cœur')
CREATE MACRO morph__bare(word) AS
-- morphdb/using/lookup/spelling.py repeats this macro in Python.
CASE
    -- A word with as many bytes as characters is ASCII, and so is bare already.
    WHEN strlen(word) = length(word) THEN word
    -- These scripts lose only their nuktas and joiners, and a candrabindu becomes an anusvara. strip_accents would
    -- remove the vowels of Indic and South East Asian scripts, and the voicing marks of kana.
    WHEN regexp_matches(word, '[\x{0780}-\x{1CFF}\x{3000}-\x{ABFF}]')
        THEN regexp_replace(replace(word, 'ँ', 'ं'), '[\x{093C}\x{09BC}\x{0A3C}\x{0ABC}\x{0B3C}\x{200C}\x{200D}]', '', 'g')
    -- strip_accents misses these letters, since Unicode gives them no decomposition. Yet each is another letter with a
    -- stroke or dots, as ł is, or two letters in one, as œ is.
    ELSE replace(replace(replace(
        translate(strip_accents(word), 'ıłøđħґیىکةەہھ' || chr(8204) || chr(8205), 'ilodhгييكهههه'),
        'ß', 'ss'), 'œ', 'oe'), 'æ', 'ae'
    )
END;

-- A normalised word without what some writers leave out or type otherwise: accents, vowel points, nuktas and joiners.
-- The spellings of one word have the same bare form. So have sur and sûr, which only the corpus can tell apart.
-- Example: SELECT morph__bare('fenêtres'), morph__bare('cœur')
CREATE MACRO morph__bare(word) AS
CASE
    WHEN strlen(word) = length(word) THEN word
    -- strip_accents would take the vowels of Indic and South East Asian scripts, and the voicing marks of kana.
    WHEN regexp_matches(word, '[\x{0780}-\x{1CFF}\x{3000}-\x{ABFF}]')
        THEN regexp_replace(replace(word, 'ँ', 'ं'), '[\x{093C}\x{09BC}\x{0A3C}\x{0ABC}\x{0B3C}\x{200C}\x{200D}]', '', 'g')
    -- Unicode gives these letters no decomposition, though each is another with a stroke or dots, or two in one.
    ELSE replace(replace(replace(
        translate(strip_accents(word), 'ıłøđħґیىکةەہھ' || chr(8204) || chr(8205), 'ilodhгييكهههه'),
        'ß', 'ss'), 'œ', 'oe'), 'æ', 'ae'
    )
END;

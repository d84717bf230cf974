-- The annotated words that the chains learn from, as the chains see them.
-- Row: an annotated word.
--   form: the word without a closing apostrophe that is no letter, backwards in a prefixing language
--   cuts: the number of characters before each cut in that form
CREATE TEMP TABLE chains_annotations AS
SELECT
    morph__inward(bare, is_prefixing, syllables) AS form,
    min(morph__inward_cuts(bare, cuts, is_prefixing, syllables)) AS cuts
FROM (
    SELECT rtrim(word, translate('''', $word_characters, '')) AS bare, cuts
    FROM chains_annotated_cuts
    WHERE morph__is_word(word) AND length(word) <= $LONGEST_FORM
), morph__direction
GROUP BY form;

-- What text without spaces is looked up by. In Chinese and Japanese that is each character and each pair. A character
-- of Thai and its like is only a letter, so there it is each triple, or the whole of a shorter run.
-- Example: SELECT morph__unspaced_terms('在北京')
CREATE MACRO morph__unspaced_terms(text) AS
flatten([
    regexp_extract_all(text, '[' || morph__unspaced('syllables') || ']'),
    morph__ngrams(text, 'syllables', 2),
    morph__ngrams(text, 'letters', 3),
    list_filter(regexp_extract_all(text, '[' || morph__unspaced('letters') || ']+'), lambda run: length(run) < 3)
]);

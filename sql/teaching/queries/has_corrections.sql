-- Whether the model has a correction or an annotation, or had a correction until now.
SELECT EXISTS (FROM morph_answers WHERE source IN ('correct', 'annotations')) OR EXISTS (FROM morph__corrected_words);

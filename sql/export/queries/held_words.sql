-- A row is a word whose stem a model of format 2 holds. Given lemmas and corrections add words that the corpus lacks.
SELECT word FROM morph__stems;

-- A row is a word whose stem is stored in the model. Besides the corpus words, these are the words
-- of given lemmas and of corrections.
SELECT word FROM morph__stems;

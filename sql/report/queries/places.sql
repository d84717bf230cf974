-- A row is a corpus word with its place in a paradigm.
SELECT word, inflections.lemma, cell, paradigm, count FROM inflections JOIN morph__words ON word = form ANTI JOIN private_words USING (word);

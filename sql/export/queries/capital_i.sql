-- The one row has the model's lower case of I, which is ı in Turkish and i elsewhere.
SELECT morph_normalise('I') AS letter;

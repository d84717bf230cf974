-- The one row has the letter to which the model lowers I. It is ı in Turkish.
SELECT morph_normalise('I') AS letter;

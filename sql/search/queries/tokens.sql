-- The tokens of the texts in `morph__frame`, in order, for `Model.tokens`.
FROM morph_tokens('morph__frame') ORDER BY id, position;

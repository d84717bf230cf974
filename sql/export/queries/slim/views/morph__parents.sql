-- The table of this name, from the packed words of a slim model.
CREATE VIEW morph__parents AS
SELECT word AS form, is_word, children::FLOAT AS children,
    list_transform(range(1, length(word)), lambda position: ((unicode(chain_percents[position]) - 1) / 100)::FLOAT) AS chain_probabilities
FROM morph__packed
WHERE is_word IS NOT NULL;

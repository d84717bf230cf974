-- How a model spells the words that it stems. One row.
SELECT clitic_side, letters, swaps FROM morph__clitic_side, morph__alphabet;

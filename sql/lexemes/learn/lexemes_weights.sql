-- The three classifiers that were fitted once across languages, as small neural networks.
-- Row: an input of a layer, in order. The last input of a layer is its bias.
--   classifier: pair, merge or base
--   layer: the layer's number; layer 0 only scales the evidence
--   evidence: in layer 0, the name of the input
--   weights: in layer 0, the centre and the spread of the input; otherwise its weight for each unit of the layer
CREATE TEMP TABLE lexemes_weights (classifier VARCHAR, layer INTEGER, evidence VARCHAR, weights FLOAT[]);

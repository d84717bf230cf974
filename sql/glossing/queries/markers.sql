-- The markers of the last Toolbox file that the model was taught with, as in gloss=ge,text=tx.
SELECT word FROM morph_answers WHERE source = 'markers';

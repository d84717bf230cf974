-- The `text` in `lines`, glossed.
SELECT id, position, morphemes, glosses FROM morph_interlinear('lines');

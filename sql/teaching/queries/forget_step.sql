-- Takes a table that is made anew from the user's answers out of the build log. It no longer matches what the log says
-- of it, so a later `learn --force` must not reuse it.
DELETE FROM morph__steps WHERE step = $step;

-- Takes the tables that are made anew from the user's answers out of the build log. They no longer match what it says
-- of them, so a later `learn --force` must not reuse them.
DELETE FROM morph__steps WHERE step IN $steps;

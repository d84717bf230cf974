-- These tables are no longer what the build log says, so a later `learn --force` must not reuse them.
DELETE FROM morph__steps WHERE step IN $steps;

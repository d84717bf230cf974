-- What hints at a lemma's paradigm, besides its forms: its last letters, its first, and its cluster. The empty cue is
-- one that every lemma has.
-- Example: SELECT morph__cues('carry', 7)
CREATE MACRO morph__cues(base, cluster) AS ['', '-' || right(base, 1), '-' || right(base, 3), left(base, 1) || '-', cluster::VARCHAR];

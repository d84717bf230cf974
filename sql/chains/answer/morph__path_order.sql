-- One number by which `morph__parses` picks the best of the paths that have reached the same position.
-- The higher `score` wins. In a tie the path whose last piece is longer wins, which is the one with the higher `stop`,
-- and then the one whose last piece is a known form and not a suffix.
-- The score is in the high bits and the other two in the low eight, where they fit since `stop` is at most 64.
-- Example: SELECT morph__path_order(-500, 6, false) > morph__path_order(-501, 9, true)
CREATE MACRO morph__path_order(score, stop, is_form) AS score * 256 + stop * 2 + is_form::INTEGER;

-- Each cluster's bag of suffixes, with the likely new words counted in.
-- Row: a suffix that some stem of a cluster takes.
--   cluster: the cluster of stems
--   suffix: the suffix; empty for the bare stem
--   stems: how many of the cluster's stems take it
--   share: the same, as a share of the cluster's stems
CREATE TABLE morph__stembags_paradigms AS
WITH trained_bags AS (FROM stembags_trained_bags)
FROM stembags_paradigms_of('trained_bags')
ORDER BY cluster, stems DESC, suffix;

-- Each cluster's bag of suffixes in the corpus alone, from which new words are made.
-- Row: a suffix that some stem of a cluster takes.
--   cluster: the cluster of stems
--   suffix: the suffix; empty for the bare stem
--   stems: how many of the cluster's stems take it
--   share: the same, as a share of the cluster's stems
CREATE TABLE stembags_attested_paradigms AS
WITH attested_bags AS (FROM stembags_bags)
FROM stembags_paradigms_of('attested_bags')
ORDER BY cluster, stems DESC, suffix;

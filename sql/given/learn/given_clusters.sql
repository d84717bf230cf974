-- The classes given with `--clusters`. A token that was given none joins the class whose neighbours are most like
-- its own, by KL divergence.
-- Row: a token.
--   id: the token
--   cluster: its class; tokens with neither a label nor a context share an extra class, which has the highest number
-- Kernel: given.extend_clusters
CREATE TABLE given_clusters (id INTEGER, cluster INTEGER);

-- The given classes, extended to the other tokens by least divergence of their contexts.
-- Row: a token.
--   id: the token
--   cluster: its class; tokens with neither a label nor a context share one past the last label
-- Kernel: given.extend_clusters
CREATE TABLE given_clusters (id INTEGER, cluster INTEGER);

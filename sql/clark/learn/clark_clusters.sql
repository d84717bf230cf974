-- Word classes by Clark's context distribution clustering: the tokens of a class stand between similar neighbours.
-- Row: a token.
--   id: the token
--   cluster: its class, numbered from 0 by falling size; tokens with no context share the last one
-- Kernel: clark.cluster_contexts
CREATE TABLE clark_clusters (id INTEGER, cluster INTEGER);

-- A chain that goes on to a word, or stops at it if it has it already. NULL leaves the chain as it is.
-- Example: SELECT morph__chain_to(['walk', 'walker'], 'walkers')
CREATE MACRO morph__chain_to(chain, word) AS
CASE WHEN word IS NULL THEN chain WHEN list_contains(chain, word) THEN chain[:list_position(chain, word)] ELSE list_append(chain, word) END;

-- A chain that is made to end at a word. The word is appended, or if the chain has it already, what follows it is
-- dropped. A NULL word leaves the chain as it is.
-- Example: SELECT morph__chain_to(['walk', 'walker'], 'walkers')
CREATE MACRO morph__chain_to(chain, word) AS
CASE WHEN word IS NULL THEN chain WHEN list_contains(chain, word) THEN chain[:list_position(chain, word)] ELSE list_append(chain, word) END;

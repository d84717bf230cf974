-- True, or else an error with this message. The error comes from a cast, since error() would make the caller volatile.
-- Example: SELECT morph__require(1 < 2, 'the order is wrong')
CREATE MACRO morph__require(condition, message) AS CASE WHEN condition THEN 'true' ELSE 'morphdb: ' || message END::BOOLEAN;

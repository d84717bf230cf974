-- How many sentences the counted pairs came from. One row.
SELECT coalesce(sum(count), 0) AS sentences FROM counted_pairs WHERE chunk = '';

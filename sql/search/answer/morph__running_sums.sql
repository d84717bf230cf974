-- The sum of a list of BIGINTs up to and with each one. Each round adds those from twice as far back.
-- Example: SELECT morph__running_sums([3, 1, 4]::BIGINT[])
CREATE MACRO morph__running_sums(numbers) AS
list_reduce(
    list_transform(range(ceil(log2(len(numbers) + 1))::BIGINT), lambda turn: [1::BIGINT << turn]),
    lambda sums, back: list_transform(sums, lambda total, place: total + CASE WHEN place > back[1] THEN sums[place - back[1]] ELSE 0 END),
    numbers
);

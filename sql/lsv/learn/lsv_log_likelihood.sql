-- Dunning's log-likelihood ratio for two events that occur `one` and `other` times in `total` trials, and
-- `together` times in the same trial. It is 0 unless they occur together more often than by chance.
-- Example: SELECT lsv_log_likelihood(10, 20, 30, 1000)
CREATE TEMP MACRO lsv_log_likelihood(together, one, other, total) AS
CASE WHEN together::DOUBLE * total > one::DOUBLE * other THEN
    round(2 * (
        lsv_x_log_x(together) + lsv_x_log_x(one - together) + lsv_x_log_x(other - together)
        + lsv_x_log_x(total - one - other + together) + lsv_x_log_x(total)
        - lsv_x_log_x(one) - lsv_x_log_x(total - one) - lsv_x_log_x(other) - lsv_x_log_x(total - other)
    ), 2)
ELSE 0 END;

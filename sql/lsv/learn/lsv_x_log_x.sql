-- A count times its logarithm, and 0 for 0.
-- Example: SELECT lsv_x_log_x(10)
CREATE TEMP MACRO lsv_x_log_x(x) AS x::DOUBLE * ln(greatest(x::DOUBLE, 1));

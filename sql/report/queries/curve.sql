-- A row is a sweep of annealing.
SELECT sweep, temperature, moved, mutual_information FROM annealing_curve ORDER BY sweep;

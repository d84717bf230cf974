"""From counts to a model: the graph of SQL steps, the numpy kernels, and the draft that they fill."""

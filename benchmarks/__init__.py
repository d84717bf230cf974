"""Accuracy and speed, measured on a data folder. Run each as `python -m benchmarks.NAME DATA`."""

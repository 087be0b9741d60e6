"""Read and validate submissions and the data files that they name."""

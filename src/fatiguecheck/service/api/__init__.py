"""The routes under /api/v1, for pipelines."""

"""The HTTP API, the review pages and their storage."""

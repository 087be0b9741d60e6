"""Evaluate a submission against rule packs."""

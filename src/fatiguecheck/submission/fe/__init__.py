"""Finite-element results: from the files of solvers to the cycles of every node."""

"""Errors, the disk cache and the worker processes. Knows nothing of machines."""

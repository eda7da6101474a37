"""Folded and tapered sheet, from its outside or inside sizes."""

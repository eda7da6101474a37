"""Blanks laid out on sheets, and the saw list."""

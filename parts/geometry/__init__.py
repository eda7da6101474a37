"""Frames, outlines and bodies, by arithmetic alone."""

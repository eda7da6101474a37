"""Bought parts: light solids with true mounting faces, holes and shafts."""

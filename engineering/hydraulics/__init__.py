"""Hydraulic circuits: cylinders, hoses and valves, and their diagram."""

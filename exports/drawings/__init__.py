"""Dimensioned sheets. Each is laid out once as plain marks, from which both its DXF file and its PDF page are written."""

"""Dimensioned sheets. Each is laid out once as plain marks, from which its DXF file and its PDF page are written."""

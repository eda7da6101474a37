"""The roller mill and paddle mixer: its duty and sizing chain."""

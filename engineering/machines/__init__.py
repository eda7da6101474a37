"""Each machine's duty and sizing chain."""

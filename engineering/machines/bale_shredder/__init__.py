"""The round-bale loader and shredder: its duty and its sizing chain."""

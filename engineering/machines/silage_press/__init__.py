"""The silage press: its duty and its sizing chain."""

"""The twin-shaft shredder for kitchen and market waste: its duty and its sizing."""

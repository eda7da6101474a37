"""What carries power from a motor to a shaft."""

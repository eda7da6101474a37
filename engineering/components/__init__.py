"""The duty and sizing chain of each component that is built by itself."""

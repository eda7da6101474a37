"""The recipe of each component that is built by itself."""

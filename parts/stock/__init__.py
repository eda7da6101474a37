"""The six kinds of thing that a shop makes."""

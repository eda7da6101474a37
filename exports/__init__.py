"""The files of a build package. Knows no machine by name."""

"""Many designs at once: their table, their plot and, if asked, their packages."""

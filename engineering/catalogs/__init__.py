"""Standard sizes, as CSV tables and the rows they load into."""

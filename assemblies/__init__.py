"""Where each machine's parts go and how they move."""

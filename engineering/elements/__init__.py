"""Machine elements: shafts, keys, bearings, chains, springs and the like."""

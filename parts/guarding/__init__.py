"""Guards, and the locks, latches and controls that go with them."""

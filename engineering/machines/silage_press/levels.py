"""Heights above the ground that every press shares, in mm."""

RAIL_UNDERSIDE = 305.0  # a 50 mm axle under the rails, in 560 mm tyres
RAIL_MIDDLE = 355.0
RAIL_TOP = 405.0
CARRIAGE_TOP = 380.0
DECK_TOP = 415.0  # the engine's feet
HIGHEST_RIM = 1600.0  # that a person can fork crop over

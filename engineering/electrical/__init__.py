"""The motor circuit of any electric machine: its switchgear, its relay logic and its diagrams."""

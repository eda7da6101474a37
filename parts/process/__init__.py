"""What holds, moves and cuts the crop."""

"""Joints. One call changes both sides and adds the hardware, so holes and keyways line up."""

"""What a machine or its operator stands on."""

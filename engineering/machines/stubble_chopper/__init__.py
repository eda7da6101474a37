"""The stubble chopper: its duty and its sizing."""

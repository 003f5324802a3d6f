"""What follows from a tyre's footprint. None of it enters the result."""

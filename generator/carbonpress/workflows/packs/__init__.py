"""What a maker's ZIP holds."""

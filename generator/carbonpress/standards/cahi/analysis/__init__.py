"""What can be worked out from an assessment beyond the protocol itself."""

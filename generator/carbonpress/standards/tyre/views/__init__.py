"""What is shown of a tyre."""

"""The standard's arithmetic."""

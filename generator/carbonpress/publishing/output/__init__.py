"""The folders that a build writes."""

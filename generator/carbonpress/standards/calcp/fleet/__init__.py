"""The fleet model (3.4) and its scenarios (chapter 5)."""

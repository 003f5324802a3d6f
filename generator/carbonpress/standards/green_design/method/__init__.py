"""The standard's arithmetic and its verdict."""

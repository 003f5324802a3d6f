"""Printing documents, and the private files that go with them."""

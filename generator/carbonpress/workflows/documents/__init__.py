"""Printing and signing documents, and the private files that go with them."""

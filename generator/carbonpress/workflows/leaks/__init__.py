"""What is secret, and the search for it in all that leaves the project."""

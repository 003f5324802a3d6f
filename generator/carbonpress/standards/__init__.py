"""One folder for each standard, and the protocol that they all meet."""

"""Results as pages, data files and explanations."""

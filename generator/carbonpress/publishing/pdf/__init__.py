"""From a document's HTML to its PDF."""

"""The tables of content/calcp, a record for each."""

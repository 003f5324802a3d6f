"""The protocol's arithmetic: pure functions of a submission and an edition."""

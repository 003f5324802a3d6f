"""What a report works out from any ledger. None of it enters a result."""

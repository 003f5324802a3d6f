"""What every layer shares: decimals, problems, the ledger, editions and release times."""

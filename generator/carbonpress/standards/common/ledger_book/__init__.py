"""The ledger as a workbook that recalculates."""

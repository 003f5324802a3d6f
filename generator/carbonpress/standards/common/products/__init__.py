"""What every standard does with a row: score it, publish it, issue it and verify it."""

"""What is shown of a car's evaluation."""

"""What two or more standards share. It knows none of them."""

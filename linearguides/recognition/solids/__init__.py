"""What each solid is by itself: its faces, its form and its labels."""

"""Linear Guides."""

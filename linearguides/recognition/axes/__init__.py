"""Which axes the bodies make, which side of each moves, and what makes none."""

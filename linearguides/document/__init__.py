"""Document objects, and the reading of placements and masses from the model."""

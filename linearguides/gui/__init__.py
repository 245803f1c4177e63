"""Commands, task panels, view providers and the annotation in the 3D view."""

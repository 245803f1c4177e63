"""Which solids are guides, and which are the bearings on them."""

"""From an axis in its document to the frozen description that sizing takes."""

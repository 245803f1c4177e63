"""Results as text, JSON, JUnit, HTML and a bill of materials. Nothing here knows FreeCAD."""

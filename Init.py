"""FreeCAD runs this file at every start. All else is loaded when a document or macro needs it."""

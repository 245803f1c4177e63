"""Loads, life and static safety of one axis, from its frozen description. No FreeCAD."""

"""The command line's work. Only `worker` runs inside FreeCAD; the rest starts and reads it."""

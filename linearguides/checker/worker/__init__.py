"""The checker's half that runs inside freecadcmd."""

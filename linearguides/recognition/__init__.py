"""What a solid is, what is fixed to what, and which axes that makes.

`discovery` runs the steps in order: `solids/`, `guidance/`, `bodies/` and `axes/`. It returns a
`proposal`, whose `doubts` stay on the accepted axis. `adoption` and `designations` serve one part.
"""

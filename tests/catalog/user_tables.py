"""A small table of a user's."""

BUSHING = {
    "designation": "AB 12",
    "maker": "Müller",
    "kind": "bushing",
    "diameter [mm]": "12",
    "outer_diameter [mm]": "22",
    "length [mm]": "32.5",
    "dynamic_rating [kN]": "1.125",
    "static_rating [N]": "1620",
    "rating_distance [km]": "100",
    "mass [kg]": "0.04",
    "note": "",
}


def table(changes=None, without=()):
    """The bushing's table as text, with some cells changed and some columns left out."""
    row = {name: cell for name, cell in (BUSHING | (changes or {})).items() if name not in without}
    return ",".join(row) + "\n" + ",".join(row.values()) + "\n"

"""Document objects, and the reading of placements and masses from the model."""

from pathlib import Path

import FreeCAD

from linearguides import catalog

USER_CATALOG_FOLDER = Path(FreeCAD.getUserAppDataDir()) / "LinearGuides" / "catalog"

catalog.use_user_folder(USER_CATALOG_FOLDER)

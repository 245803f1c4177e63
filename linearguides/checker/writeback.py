"""Replaces a user's file by the copy that FreeCAD saved, in one step and with nothing lost."""

from __future__ import annotations

import html
import os
import re
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from linearguides.checker.archive import Contents, read_contents, sha256_of, verify, version_text
from linearguides.checker.job import Refusal, listed

VIEW_DOCUMENT = "GuiDocument.xml"


def write_back(path: Path, saved: Path, sha256: str) -> None:
    """`sha256` is that of the file as it was opened. A refusal leaves the file as it is."""
    path = path.resolve()
    verify(saved)
    _refuse_losses(read_contents(path), read_contents(saved))
    if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
        raise _refusal("it is read-only")
    try:
        _replace(path, saved, sha256)
    except OSError as error:
        raise _refusal(f"it cannot be replaced: {error.strerror}") from error


def _refuse_losses(before: Contents, after: Contents) -> None:
    if after.version < before.version:
        raise _refusal(
            f"FreeCAD {version_text(before.version)} wrote it, and this is the older "
            f"{version_text(after.version)}. Choose a newer one with --freecad"
        )
    if losses := list(_losses(before, after)):
        raise _refusal(
            f"this FreeCAD could not load {listed(losses)}. "
            "Install the add-ons that it needs, or save it from FreeCAD's window"
        )


def _losses(before: Contents, after: Contents) -> Iterator[str]:
    for name, old in before.objects.items():
        new = after.objects.get(name)
        if new is None:
            yield f"{name} ({old.type})"
        elif old.proxy_module and not new.proxy_module:
            yield f"{name} ({old.proxy_module})"
        else:
            # An object's own code may drop properties as it migrates, as 1.1's joints do.
            migrates = after.version > before.version or new.proxy_module.startswith(
                "linearguides."
            )
            lost = old.added_properties.keys() - new.added_properties.keys()
            if migrates and new.proxy_module:
                lost.clear()
            yield from (f"{name}.{lost_name}" for lost_name in sorted(lost))
            yield from (f"the link to {file}" for file in old.linked_files if not new.linked_files)


def _replace(path: Path, saved: Path, sha256: str) -> None:
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=".linearguides-")
    temporary = Path(name)
    try:
        with os.fdopen(descriptor, "wb") as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as merged:
                _merge(path, saved, merged)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError, AttributeError):  # Only root may give a file away; Windows cannot.
            os.chown(temporary, path.stat().st_uid, path.stat().st_gid)
        shutil.copymode(path, temporary)
        if sha256_of(path) != sha256:
            raise _refusal("it was changed in the meantime. Run the command again")
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def _merge(original: Path, saved: Path, merged: zipfile.ZipFile) -> None:
    """The new model, then the old view data, which FreeCAD without a window does not write.

    FreeCAD reads an archive from front to back, so each half keeps its order.
    """
    with zipfile.ZipFile(saved) as new, zipfile.ZipFile(original) as old:
        view_entries = _view_entries(old)
        if shared := set(view_entries).intersection(new.namelist()):
            raise _refusal(f"the model and the view data both need the entry {min(shared)}")
        for archive, names in ((new, new.namelist()), (old, view_entries)):
            for name in names:
                with archive.open(name) as source, merged.open(name, "w") as target:
                    shutil.copyfileobj(source, target)


def _view_entries(archive: zipfile.ZipFile) -> list[str]:
    """GuiDocument.xml, the colour lists and other files that it names, and the thumbnail."""
    names = {VIEW_DOCUMENT}
    if VIEW_DOCUMENT in archive.namelist():
        view = archive.read(VIEW_DOCUMENT).decode("utf-8", errors="replace")
        names.update(map(html.unescape, re.findall(r'\sfile="([^"]+)"', view)))
    return [name for name in archive.namelist() if name in names or name.startswith("thumbnails/")]


def _refusal(reason: str) -> Refusal:
    return Refusal("not-written", f"The file was left unchanged, since {reason}.")

"""Leaves the answer to a job in the job's folder, whatever goes wrong."""

from __future__ import annotations

import json
import traceback
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD

from linearguides.checker.job import ANSWER_FILE, Answer, Job, Refusal, refused
from linearguides.checker.worker.soundness import freecad_version
from linearguides.document import USER_CATALOG_FOLDER
from linearguides.errors import Error
from linearguides.report.plain import from_plain, to_plain


def serve(plain_job: Mapping[str, Any], folder: Path) -> None:
    answer = _answer(from_plain(Job, plain_job), folder)
    answer = replace(answer, freecad_version=freecad_version())
    unfinished = folder / f"{ANSWER_FILE}.part"
    unfinished.write_text(json.dumps(to_plain(answer)), encoding="ascii")
    unfinished.replace(folder / ANSWER_FILE)


def _answer(job: Job, folder: Path) -> Answer:
    try:
        if job.task == "folders":
            mod = Path(FreeCAD.getUserAppDataDir(), "Mod")
            return Answer(data={"mod": str(mod), "catalog": str(USER_CATALOG_FOLDER)})
        from linearguides.checker.worker import tasks  # It loads Part, numpy and the calculation.

        return tasks.run(job, folder)
    except Refusal as refusal:
        return refused(job, refusal.code, str(refusal))
    except Error as error:
        return refused(job, "refused", str(error))
    except Exception as error:  # noqa: BLE001 (whatever happens, the file must be named)
        traceback.print_exc()
        return refused(job, "crash", f"{type(error).__name__}: {error}. --verbose shows more.")

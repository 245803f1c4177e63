"""A finding as a row of a table."""

from __future__ import annotations

from linearguides.gui import theme
from linearguides.gui.translation import local
from linearguides.gui.widgets.table import Row
from linearguides.sizing.result import Finding


def finding_row(finding: Finding) -> Row:
    message, cure = local(finding.message), local(finding.cure)
    icon = theme.status_icon(theme.STATUS_OF_SEVERITY[finding.severity])
    tip = "\n".join(filter(None, (", ".join(finding.objects[:12]), f"[{finding.code}]")))
    return Row(finding, [message], icon, tip, note=cure and f"→ {cure}")

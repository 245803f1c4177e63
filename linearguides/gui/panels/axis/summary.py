"""The verdict and the main figures, at the top of a panel."""

from __future__ import annotations

from PySide import QtCore, QtGui

from linearguides.gui import quantities, theme
from linearguides.gui.translation import local, tr
from linearguides.gui.verdicts import life_text, mass_text, safety_text, verdict_of
from linearguides.gui.widgets.table import plain_tip
from linearguides.sizing.result import AxisResult


class Summary(QtGui.QWidget):
    """Its height never changes, so that nothing moves under the pointer as results change."""

    clicked = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self._symbol = QtGui.QLabel()
        self._verdict, self._reason = _Line("verdict", bold=True), _Line("reason")
        self._life, self._hours = _Line("life", bold=True), _Line("life_title")
        self._safety, self._mass = _Line("safety", bold=True), _Line("moving_mass", bold=True)
        words = QtGui.QGridLayout()
        words.setVerticalSpacing(0)
        words.addWidget(self._symbol, 0, 0, 2, 1)
        words.addWidget(self._verdict, 0, 1)
        words.addWidget(self._reason, 1, 1)
        words.setColumnStretch(1, 1)
        figures = QtGui.QGridLayout()
        figures.setVerticalSpacing(0)
        for column, (title, figure) in enumerate(
            (
                (self._hours, self._life),
                (_Line("", tr("Static safety")), self._safety),
                (_Line("", tr("Moving mass")), self._mass),
            )
        ):
            figures.addWidget(title, 0, column)
            figures.addWidget(figure, 1, column)
            figures.setColumnStretch(column, 3 if column else 4)
        rows = QtGui.QVBoxLayout(self)
        rows.setContentsMargins(0, 0, 0, 4)
        rows.setSpacing(4)
        rows.addLayout(words)
        rows.addLayout(figures)
        self.setSizePolicy(QtGui.QSizePolicy.Preferred, QtGui.QSizePolicy.Fixed)

    def show_result(self, result: AxisResult | None, *, is_complete: bool) -> None:
        """While an entry is refused or lacking, no verdict is given on the older values."""
        if result is None:
            status, verdict = "note", tr("No bearings yet")
            reason = tr("Press Add, then click them in the 3D view.")
        elif not is_complete:
            status, verdict, reason = "stale", tr("Not rated"), tr("An entry is missing or wrong.")
            result = None
        else:
            status, verdict, reason = result.status, verdict_of(result.status), _reason(result)
        self._symbol.setPixmap(theme.status_icon(status).pixmap(26, 26))
        self._verdict.say(verdict)
        self._reason.say(reason)
        self._hours.say(tr("Life"))
        if result is None:
            for figure in (self._life, self._safety, self._mass):
                figure.say("–")
            return
        self._life.say(life_text(result.bearings, result.life_km))
        if result.life_h is not None:
            self._hours.say(tr("Life, {hours}", hours=quantities.life(result.life_h, "h")))
        self._safety.say(safety_text(result.bearings, result.static_safety))
        self._mass.say(mass_text(result.moving_mass_kg))

    def mouseReleaseEvent(self, event: QtGui.QMouseEvent) -> None:
        self.clicked.emit()


class _Line(QtGui.QLabel):
    """One line that is cut short where it does not fit. Its tooltip has the whole."""

    def __init__(self, name: str, text: str = "", *, bold: bool = False) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setTextFormat(QtCore.Qt.PlainText)
        self.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        if bold:
            self.setStyleSheet("font-weight: bold")
        self.say(text)

    def say(self, text: str) -> None:
        self.whole = text
        self.setToolTip(plain_tip(text))
        self._fit()

    def resizeEvent(self, event: QtGui.QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        self.setText(self.fontMetrics().elidedText(self.whole, QtCore.Qt.ElideRight, self.width()))


def _reason(result: AxisResult) -> str:
    for severity in ("error", "warning"):
        for finding in result.findings:
            if finding.severity == severity:
                return local(finding.message)
    if result.status == "marginal":
        return tr("A bearing is close to its limit.")
    count = sum(finding.code == "assumed" for finding in result.findings)
    return tr("Assumptions to review: {count}", count=count) if count else tr("Nothing is assumed.")

"""What the 3D view shows of a document's results."""


def board(window, doc):
    from linearguides.gui.annotation.watching import watched

    window.wait(0.25)
    return watched[doc.Name].boards[0]


def cards(window, doc):
    return board(window, doc).cards


def marks(window, doc):
    from linearguides.gui.annotation.watching import watched

    window.wait(0.25)
    return watched[doc.Name].marks


def pixels_of(window):
    """How many pixels of the 3D view have the colour of each status."""
    import FreeCADGui as Gui
    import numpy as np
    from PySide import QtCore, QtGui

    from linearguides.gui.theme import STATUS_COLOURS

    view = Gui.ActiveDocument.ActiveView.graphicsView()
    area = QtCore.QRect(view.mapTo(window.main, QtCore.QPoint()), view.size())
    image = window.screenshot().copy(area).convertToFormat(QtGui.QImage.Format_RGB32)
    pixels = np.frombuffer(bytes(image.constBits()), np.uint32)
    colours = {status: QtGui.QColor(colour).rgb() for status, colour in STATUS_COLOURS.items()}
    return {status: int((pixels == colour).sum()) for status, colour in colours.items()}


def statuses(window, doc):
    """Of every bearing, be it on a label or a mere symbol."""
    shown = board(window, doc)
    return [card.status for card in shown.cards + shown.symbols if card.status]

"""Lays cards out for a camera, each joined to its anchor by a leader."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from FreeCAD import Rotation, Vector

from linearguides.gui.annotation import layout, nodes
from linearguides.gui.annotation.cards import Card, card_image, symbol_image


class Camera(NamedTuple):
    """All that decides where a point appears. Pixels count from the lower left."""

    position: tuple[float, ...]
    orientation: tuple[float, ...]
    opening: float
    """The height in view, at a depth of 1 if the camera is perspective."""
    is_perspective: bool
    size: tuple[int, int]

    @classmethod
    def of(cls, view: Any) -> Camera:
        node = view.getCameraNode()
        is_perspective = view.getCameraType() == "Perspective"
        return cls(
            tuple(node.position.getValue().getValue()),
            tuple(node.orientation.getValue().getValue()),
            2 * math.tan(node.heightAngle.getValue() / 2) if is_perspective else node.height.getValue(),
            is_perspective,
            tuple(view.getSize()),
        )

    def to_screen(self, point: Vector) -> layout.Point:
        """Far outside the view for a point behind the camera."""
        x, y, z = self._local(point)
        if self.is_perspective and z >= 0:
            return -1e6, -1e6
        scale = self._mm_per_pixel(z)
        return self.size[0] / 2 + x / scale, self.size[1] / 2 + y / scale

    def from_screen(self, pixel: layout.Point, beside: Vector) -> Vector:
        """The point that appears at a pixel and is as far away as another."""
        z = self._local(beside).z
        scale = self._mm_per_pixel(z)
        x, y = ((pixel[i] - self.size[i] / 2) * scale for i in (0, 1))
        return Vector(*self.position) + Rotation(*self.orientation).multVec(Vector(x, y, z))

    def _local(self, point: Vector) -> Vector:
        return Rotation(*self.orientation).inverted().multVec(point - Vector(*self.position))

    def _mm_per_pixel(self, z: float) -> float:
        opening = self.opening * (-z if self.is_perspective else 1.0)
        return max(opening, 1e-9) / max(min(self.size), 1)


class Board:
    def __init__(self) -> None:
        self.node = nodes.group()
        self.cards: list[Card] = []
        self.sizes: list[layout.Point] = []
        self.places: list[layout.Point | None] = []
        self._pictures: list[Any] = []
        self._symbols: dict[str, Any] = {}
        self._text_px = 0
        self._keep = nodes.group()

    def set_cards(self, cards: Sequence[Card], text_px: int) -> None:
        """Earlier cards get the better places."""
        images = [card_image(card, text_px) for card in cards]
        self.cards, self._text_px = list(cards), text_px
        self.sizes = [(image.width(), image.height()) for image in images]
        self._pictures = [nodes.picture(image) for image in images]
        statuses = {card.status for card in cards if card.status}
        self._symbols = {s: nodes.picture(symbol_image(s, text_px)) for s in statuses}
        # Coin deletes a node that no group holds, and `arrange` lets go of them all.
        self._keep = nodes.group(*self._pictures, *self._symbols.values())

    def arrange(self, camera: Camera) -> None:
        anchors = [camera.to_screen(card.anchor) for card in self.cards]
        self.places = layout.place(anchors, self.sizes, camera.size, reach=2.2 * self._text_px)
        leaders, symbols, fronts = nodes.group(), [], nodes.group()
        for card, place, picture in zip(self.cards, self.places, self._pictures, strict=True):
            if place is not None:
                middle = camera.from_screen(place, card.anchor)
                leaders.addChild(nodes.leader(card.anchor, middle, card.frame_colour))
                fronts.addChild(nodes.at(middle, picture))
            elif card.status:
                symbols.append(nodes.at(card.anchor, self._symbols[card.status]))
        self.node.removeAllChildren()
        self.node.addChild(nodes.group(leaders, *reversed(symbols), fronts))

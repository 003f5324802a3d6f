"""A table of cars' size classes, by body, wheelbase and length."""

from decimal import Decimal

from carbonpress.core.editions import Cited, Frozen
from carbonpress.intake.values import Choice

BODIES = Choice(
    {
        "hatchback": ("两厢车", "两厢", "两厢轿车"),
        "saloon": ("轿车", "三厢车", "三厢", "三厢轿车", "sedan"),
        "suv": ("SUV",),
        "mpv": ("MPV",),
    }
)


class Span(Frozen):
    least: int | None = None
    most: int | None = None

    def holds(self, mm: Decimal) -> bool:
        """Say whether a figure fits. Of <2450, 2350-2600 and >2900, only a range has its ends."""
        if self.least and self.most:
            return self.least <= mm <= self.most
        return mm < self.most if self.most else mm > (self.least or 0)


class SizeClass(Frozen):
    wheelbase_mm: Span
    length_mm: Span


class SizeClasses(Cited):
    bodies: dict[str, dict[str, SizeClass]]

    def fitting(self, body: str, wheelbase: Decimal, length: Decimal | None) -> list[str]:
        """List the classes that fit both figures, or else the wheelbase. Classes overlap."""
        classes = self.bodies[body]
        fit = [name for name in classes if classes[name].wheelbase_mm.holds(wheelbase)]
        return [name for name in fit if length and classes[name].length_mm.holds(length)] or fit

"""Draw the sample's made-up cars into content/images/cars. Run it from the repository's root."""

from itertools import pairwise
from pathlib import Path

from PIL import Image, ImageColor, ImageDraw

Point = tuple[float, float]

SCALE = 18  # pixels to a unit; a scene is 160 × 100 units, and is shrunk to a third
# For each body: the height of its roof and its waist, and where its roof starts and ends.
BODIES = {
    "saloon": (42, 56, 68, 106, 130),
    "hatchback": (39, 55, 62, 118, 136),
    "suv": (35, 51, 62, 126, 140),
    "mpv": (32, 52, 54, 134, 142),
}
SCENES = {"day": ("#dcecf4", "#bcd5cf", "#a3c3b6"), "dusk": ("#f7e9d7", "#e2cdb8", "#c9bba6")}
CARS = [
    ("saloon", "green", "#1f8a70", "day"),
    ("saloon", "blue", "#2f6fae", "dusk"),
    ("saloon", "red", "#b9443a", "day"),
    ("hatchback", "yellow", "#e5b02e", "day"),
    ("suv", "white", "#f3f4f2", "dusk"),
    ("suv", "blue", "#3d7fa6", "day"),
    ("suv", "grey", "#59646b", "dusk"),
    ("suv", "orange", "#d47a35", "day"),
    ("mpv", "plum", "#6b4a70", "day"),
]


def smoothed(corners: list[Point]) -> list[Point]:
    """Round a shape's corners by cutting each of them off, again and again."""
    for _ in range(4):
        corners = [
            (x + (to_x - x) * share, y + (to_y - y) * share)
            for (x, y), (to_x, to_y) in pairwise([*corners, corners[0]])
            for share in (0.14, 0.86)
        ]
    return corners


def scene(body: str, paint: str, time: str) -> Image.Image:
    sky, far, near = SCENES[time]
    image = Image.new("RGB", (160 * SCALE, 100 * SCALE), sky)
    pen = ImageDraw.Draw(image)
    shade = "#" + "".join(f"{int(each * 0.78):02x}" for each in ImageColor.getrgb(paint))

    def shape(colour: str, *corners: Point) -> None:
        pen.polygon([(x * SCALE, y * SCALE) for x, y in smoothed(list(corners))], colour)

    def disc(colour: str, x: float, y: float, radius: float) -> None:
        pen.ellipse([e * SCALE for e in (x - radius, y - radius, x + radius, y + radius)], colour)

    def bar(colour: str, left: float, top: float, width: float, height: float) -> None:
        pen.rectangle([e * SCALE for e in (left, top, left + width, top + height)], colour)

    disc("#fffdf5", 128 if time == "day" else 30, 20, 8)
    shape(far, (-60, 90), (24, 24), (78, 52), (122, 30), (220, 90))
    shape(near, (-60, 95), (8, 50), (70, 66), (150, 48), (220, 95))
    bar("#d5d8d6", 0, 73, 160, 27)
    shape("#a9aeac", (4, 83), (28, 80), (134, 80), (156, 83), (134, 86), (28, 86))

    roof, waist, start, end, tail = BODIES[body]
    bonnet, middle = start - 20, (start + end) / 2 - 2
    shape(paint, (bonnet - 8, waist + 5), (start, roof), (end, roof), (tail + 5, waist + 5))
    shape(paint, (14, 77), (13, waist + 5), (bonnet, waist - 1), (145, waist - 2), (147, 77))
    glass = (bonnet + 3, waist), (start + 1, roof + 2.5), (end - 2, roof + 2.5)
    shape("#27363d", *glass, (tail - 5, waist - 1))
    bar(paint, middle, roof + 1, 2, waist - roof)
    bar(shade, middle + 0.8, waist, 0.4, 73 - waist)
    bar(shade, 42, 73, 78, 4)
    for x in (middle - 9, middle + 20):
        bar(shade, x, waist + 4, 6, 1)
    shape("#fff8dc", (15, waist + 9), (16, waist + 6), (28, waist + 4), (26, waist + 7))
    shape("#8f1f1f", (136, waist + 3), (145, waist + 2.5), (145.4, waist + 6), (138, waist + 5))
    for x in (40, 120):
        for colour, radius in (("#1d2326", 10.5), ("#c5ccd0", 6.6), ("#6f7a80", 5), ("#c5ccd0", 2)):
            disc(colour, x, 73, radius)
    return image.reduce(3)


if __name__ == "__main__":
    folder = Path("content/images/cars")
    folder.mkdir(exist_ok=True)
    for body, name, paint, time in CARS:
        small = scene(body, paint, time).quantize(64, Image.Quantize.FASTOCTREE)
        small.save(folder / f"{body}-{name}.png", optimize=True)

"""The shape of layout.yaml, which describes tables AA.1 to AA.6."""

from pathlib import Path

from pydantic import Field

from carbonpress.core.editions import Frozen, read_data

VERSION_PREFIX = "carbonpress AA "
VERSION = f"{VERSION_PREFIX}1"
MERGED = "部件", "类别"  # columns whose name stands once for several rows
NEED = "是否须填"
OPTIONAL = ("因子单位", "供应商碳足迹文件", NEED)

_LAYOUT = read_data(Path(__file__).with_name("layout.yaml"))
UPKEEP: dict[str, str] = _LAYOUT["upkeep"]


class Block(Frozen):
    key: str
    title: str
    headers: tuple[str, ...] = ()
    added: tuple[str, ...] = ()  # our own columns, to the right of the standard's
    plain_rows: tuple[str, ...] = Field((), alias="rows")
    groups: dict[str, tuple[str, ...]] = Field({})

    @property
    def is_questions(self) -> bool:
        """Whether its rows are answered in words. An older workbook lacks this block."""
        return self.key == "questions"

    @property
    def rows(self) -> list[tuple[str, ...]]:
        """The cells that a blank workbook has filled in."""
        grouped = [(group, item) for group, items in self.groups.items() for item in (*items, "")]
        if self.key == "factor":
            return [(*row, *[""] * 5, FACTOR_UNITS.get(row[1], "")) for row in grouped]
        return [*((*row, "kg") for row in grouped), *(tuple(e.split(":")) for e in self.plain_rows)]


class Form(Frozen):
    name: str
    title: str
    note: str
    blocks: tuple[Block, ...]
    detail_groups: dict[str, tuple[str, ...]] = Field({}, alias="details")

    @property
    def details(self) -> list[tuple[str, str]]:
        return [(group, name) for group, names in self.detail_groups.items() for name in names]


FORMS = tuple(map(Form.model_validate, _LAYOUT["forms"]))
# What the blank workbook prints beside each factor, and what an emptied cell still means.
FACTOR_UNITS: dict[str, str] = {
    item: f"kgCO2e/{_LAYOUT['factor_per'].get(item, 'kg')}"
    for items in FORMS[-1].blocks[0].groups.values()
    for item in items
}

"""Tables AA.1 to AA.6, as data that both the writer and the reader follow."""

from dataclasses import dataclass

VERSION_PREFIX = "carbonpress AA "
VERSION = f"{VERSION_PREFIX}1"
MERGED = "部件", "类别"  # columns whose name stands once for several rows


@dataclass(frozen=True)
class Block:
    key: str
    title: str
    headers: tuple[str, ...]
    added: tuple[str, ...] = ()  # our own columns, to the right of the standard's
    rows: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class Form:
    name: str
    title: str
    note: str
    blocks: tuple[Block, ...]
    details: tuple[tuple[str, str], ...] = ()


def _grouped(groups: dict[str, str], *rest: str) -> tuple[tuple[str, ...], ...]:
    return tuple(
        (group, item, *rest) for group, items in groups.items() for item in (*items.split(), "")
    )


def _paired(text: str) -> tuple[tuple[str, ...], ...]:
    return (*(tuple(each.split(":")) for each in text.split()), ("",))


_ENGINE = "钢铁 铸铁 铝合金 镁及镁合金 铜及铜合金 塑料 橡胶"
_MATERIALS = {
    "内燃机": _ENGINE,
    "变速器": _ENGINE,
    "驱动电机": "钢及其合金 铝及铝合金 铜 钕铁硼 钴磁体 玻璃/陶瓷 绝缘材料",
    "动力电池": "磷酸铁锂 NCA NMC111 NMC811 石墨 六氟磷酸锂 铝合金 铜合金 碳钢 聚乙烯 合成橡胶",
    "轮胎": "橡胶 钢铁 塑料",
    "剩余原材料": "钢铁 铸铁 铝合金 镁及镁合金 铜及铜合金 热塑性塑料 热固性塑料 玻璃/陶瓷 "
    "橡胶 石墨 制冷剂 铅 织物 电路板 润滑剂 制动液 冷却液 传动液（变速器油） 合成纤维",
}
_FACTORS = {
    "原材料": " ".join(dict.fromkeys(" ".join(_MATERIALS.values()).split())) + " 焊条 胶水",
    "能源": "电力 天然气 新水 汽油 柴油",
    "运输": "公路运输 铁路运输 水路运输 航空运输",
    "处置": "废水处理 废气处理 普通废物 危险废物",
    "再生材料": "钢铁 铝合金",
    "维保": "轮胎 非动力蓄电池",
    "资源化": "钢 铝 铜 制冷剂",
}
_NOT_PER_KG = {
    "电力": "kWh",
    "天然气": "Nm³",
    "新水": "t",
    "汽油": "L",
    "柴油": "L",
    "废气处理": "m³",
    "轮胎": "条",
    "非动力蓄电池": "个",
    **dict.fromkeys(_FACTORS["运输"].split(), "(t·km)"),
}
# What the blank workbook prints beside each factor, and what an emptied cell still means.
FACTOR_UNITS = {
    item: f"kgCO2e/{_NOT_PER_KG.get(item, 'kg')}" for item in " ".join(_FACTORS.values()).split()
}
OPTIONAL = ("因子单位",)
UPKEEP = {
    "轮胎更换次数": "轮胎",
    "非动力蓄电池更换次数": "非动力蓄电池",
    "制冷剂加注次数": "制冷剂",
    "润滑剂更换次数": "润滑剂",
}

_COMPANY = tuple(
    ("企业信息", name) for name in ("企业名称", "所属省份", "企业地址", "联系人及联系方式", "产能")
)
_PRODUCT = (
    ("产品信息", "产品类别、主要规格型号及产品产量"),
    ("统计时间", "起始月份"),
    ("统计时间", "截止月份"),
)
_OUTPUT = ("产品类型", "单位", "数量", "主要成分/规格", "数据来源", "备注")
_INPUT = (
    "物料类型",
    "单位",
    "数量",
    "主要成分/规格",
    "数据来源",
    "运输方式",
    "运输距离(km)",
    "备注",
)
_ENERGY = ("能源类型", "单位", "数量", "运输方式", "运输距离(km)", "数据来源", "备注")
_WASTE = ("废弃物类型", "单位", "数量", "主要成分/规格", "数据来源", "处置方式", "备注")
_ENERGIES = _paired("电力:kWh 天然气:Nm³ 汽油:L 柴油:L")
_WASTES = _paired("废水处理:kg 废气处理:m³ 普通废物:kg 危险废物:kg CO2:kg")
_FILLING = (
    "没有的项目留空；需要时可在各栏目内插入行。没有缺省因子的项目，请在表AA.6 中给出因子和来源。"
)

FORMS = (
    Form(
        "AA.1",
        "表AA.1 零部件及原材料现场数据收集表",
        f"各项数量将除以“产品产出”的数量；填每辆车的用量时，产出保持为 1。{_FILLING}",
        (
            Block("output", "产品产出", _OUTPUT, rows=(("整车", "辆", "1"),)),
            Block(
                "material",
                "物料输入",
                ("部件", *_INPUT),
                ("再生比例(%)", "使用系数(%)", "供应商"),
                _grouped(_MATERIALS, "kg"),
            ),
            Block("processing", "能源输入", _ENERGY, ("所属部件",), _ENERGIES),
            Block("processing", "环境排放", _WASTE, ("所属部件",), _WASTES),
            Block(
                "verified_part",
                "经第三方核证的零部件（每辆车）",
                (),
                (
                    "所属部件",
                    "名称",
                    "件数",
                    "零部件质量(kg)",
                    "单件碳足迹(kgCO2e)",
                    "核证来源",
                    "供应商",
                ),
                (("",),) * 3,
            ),
            Block(
                "cut_off",
                "按取舍准则舍去的项目",
                (),
                ("名称", "单位", "数量", "数据来源"),
                (("",),) * 3,
            ),
        ),
        (*_COMPANY, ("企业信息", "法定代表人"), ("企业信息", "企业概况"), *_PRODUCT),
    ),
    Form(
        "AA.2",
        "表AA.2 整车生产阶段现场数据收集表",
        f"填统计期内的总量，并在“产品产出”中填写同期整车产量（辆），各项将除以产量。{_FILLING}",
        (
            Block("output", "产品产出", _OUTPUT, rows=(("整车", "辆"),)),
            Block("production", "物料输入", _INPUT, ("工序",), _paired("焊条:kg 胶水:kg CO2:kg")),
            Block("production", "能源输入", _ENERGY, ("工序",), _ENERGIES),
            Block("production", "环境排放", _WASTE, ("工序",), _WASTES),
        ),
        (*_COMPANY, *_PRODUCT),
    ),
    Form(
        "AA.3",
        "表AA.3 整车分销数据收集表",
        "只需填写平均运输距离；质量取整备质量，分销运输量由程序计算。",
        (
            Block(
                "distribution",
                "分销运输",
                ("运输类型", "质量(t)", "平均运输距离(km)", "分销运输(t·km)"),
                ("数据来源",),
                _paired("公路 水运 铁路 航空"),
            ),
        ),
    ),
    Form(
        "AA.4",
        "表AA.4 使用阶段数据收集表",
        "评级一律采用认证能耗和规程的寿命里程。更换次数留空则取缺省值；填写时请在数据来源中注明维保手册。",
        (
            Block(
                "use",
                "使用与维保",
                ("使用阶段", "数量", "单位", "数据来源"),
                ("每次用量",),
                (
                    ("百公里电耗", "", "kWh/100km"),
                    ("百公里能耗", "", "L/100km"),
                    ("寿命里程", "", "km"),
                    ("生命周期消耗电量", "", "kWh"),
                    *((name, "", "次") for name in UPKEEP),
                    ("",),
                ),
            ),
        ),
    ),
    Form(
        "AA.5",
        "表AA.5 生命末期阶段数据收集表",
        "填每辆车的数量；只在选择全生命周期边界时填写。资源化的因子在表AA.6 的“资源化”类别中给出。",
        (
            Block(
                "scrapping",
                "表AA.5-1 收集、报废",
                ("报废拆解使用能源类型", "用量", "单位", "数据来源"),
                rows=_paired("电力::kWh 柴油::L 汽油::L"),
            ),
            Block(
                "recycling",
                "表AA.5-2 资源化",
                ("回收过程材料类型", "质量", "单位", "数据来源", "分配系数"),
                rows=_paired("钢::kg 铝::kg 铜::kg 制冷剂::kg"),
            ),
        ),
    ),
    Form(
        "AA.6",
        "表AA.6 汽车次级数据收集表",
        "名称须与使用该因子的那一行一致；因子的单位见“因子单位”，可以修改，数量会自动换算；"
        "留空则取规程缺省值。三项代表性按 1（最好）至 5 评分，用于计算 DQR。",
        (
            Block(
                "factor",
                "碳足迹因子",
                (
                    "类别",
                    "数据类型",
                    "碳足迹因子",
                    "数据来源",
                    "时间代表性",
                    "技术代表性",
                    "地理代表性",
                ),
                OPTIONAL,
                tuple(
                    (*row, *[""] * 5, FACTOR_UNITS.get(row[1], "")) for row in _grouped(_FACTORS)
                ),
            ),
        ),
    ),
)

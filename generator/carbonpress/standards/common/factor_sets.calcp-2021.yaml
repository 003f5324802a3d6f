# 中国汽车低碳行动计划研究报告（2021）, schedules 3 to 5. A factor is kgCO2e for each unit.
# The first reports' attachments do not carry these figures, so a correction must be a new set.
materials:
  clause: CALCP 2021 附表 3
  rows:
    steel: {name: 钢铁, en: Steel, factor: 2.38, unit: kg, aliases: [钢, 钢材]}
    cast_iron: {name: 铸铁, en: Cast iron, factor: 1.82, unit: kg}
    aluminium: {name: 铝及铝合金, en: Aluminium, factor: 16.38, unit: kg, aliases: [铝, 铝合金, aluminum]}
    magnesium: {name: 镁及镁合金, en: Magnesium, factor: 39.55, unit: kg, aliases: [镁, 镁合金]}
    copper: {name: 铜及铜合金, en: Copper, factor: 4.23, unit: kg, aliases: [铜, 铜合金]}
    thermoplastic: {name: 热塑性塑料, en: Thermoplastic, factor: 3.96, unit: kg}
    thermoset: {name: 热固性塑料, en: Thermoset, factor: 4.57, unit: kg}
    rubber: {name: 橡胶, en: Rubber, factor: 3.08, unit: kg}
    textile: {name: 织物, en: Textile, factor: 5.80, unit: kg}
    glass: {name: 陶瓷/玻璃, en: Ceramic and glass, factor: 0.95, unit: kg, aliases: [玻璃/陶瓷, 玻璃, 陶瓷]}
    lead: {name: 铅, en: Lead, factor: 2.74, unit: kg}
    sulphuric_acid: {name: 硫酸, en: Sulphuric acid, factor: 0.10, unit: kg, aliases: [sulfuric acid]}
    glass_fibre: {name: 玻璃纤维, en: Glass fibre, factor: 8.91, unit: kg, aliases: [glass fiber]}
    lfp: {name: 磷酸铁锂, en: Lithium iron phosphate, factor: 2.93, unit: kg}
    nmc: {name: 镍钴锰酸锂, en: Lithium nickel manganese cobalt oxide, factor: 17.40, unit: kg, aliases: [三元材料]}
    lmo: {name: 锰酸锂, en: Lithium manganese oxide, factor: 4.73, unit: kg}
    graphite: {name: 石墨, en: Graphite, factor: 5.48, unit: kg}
    electrolyte: {name: 电解液：六氟磷酸锂, en: Electrolyte, factor: 19.60, unit: kg, aliases: [电解液, 六氟磷酸锂]}
    lubricant: {name: 润滑剂, en: Lubricant, factor: 1.20, unit: kg, aliases: [润滑油]}
    brake_fluid: {name: 刹车液, en: Brake fluid, factor: 1.20, unit: kg, aliases: [制动液]}
    coolant: {name: 冷却液, en: Coolant, factor: 1.85, unit: kg}
    refrigerant: {name: 制冷剂, en: Refrigerant, factor: 15.10, unit: kg}
    washer_fluid: {name: 洗涤液, en: Washer fluid, factor: 0.97, unit: kg, aliases: [洗涤剂]}

# The schedule prints "per kg" beside these four rows too. Formula 6 takes a pack by its capacity.
battery_packs:
  clause: CALCP 2021 附表 3
  rows:
    nmc: {name: 镍钴锰酸锂电池包, en: NMC battery pack, factor: 87.78, unit: kWh, aliases: [三元锂电池包]}
    lfp: {name: 磷酸铁锂电池包, en: LFP battery pack, factor: 73.51, unit: kWh}
    lmo: {name: 锰酸锂电池包, en: LMO battery pack, factor: 67.90, unit: kWh}
production:
  clause: CALCP 2021 附表 3
  rows:
    vehicle: {name: 整车生产, en: Vehicle production, factor: 550, unit: 辆}

# Supply only: burning a fuel comes on top.
energy:
  clause: CALCP 2021 附表 4
  rows:
    electricity: {name: 电力, en: Electricity, factor: 0.635, unit: kWh, aliases: [电, 外购电力]}
    natural_gas: {name: 天然气, en: Natural gas, factor: 0.07, unit: m³}
    gasoline: {name: 汽油, en: Gasoline, factor: 0.487, unit: L, aliases: [petrol]}
    diesel: {name: 柴油, en: Diesel, factor: 0.535, unit: L}
    coal: {name: 煤, en: Coal, factor: 0.08, unit: kg}
    low_pressure_steam: {name: 低压蒸汽, en: Low-pressure steam, factor: 0.31, unit: kg, aliases: [低压蒸汽(0.3MPa)]}
    medium_pressure_steam: {name: 中压蒸汽, en: Medium-pressure steam, factor: 0.38, unit: kg, aliases: [中压蒸汽(1MPa)]}

# The schedule prints no units. Those of the heat values are formula 9's; refinery gas goes by mass.
fuels:
  clause: CALCP 2021 附表 5
  rows:
    anthracite: {name: 无烟煤, en: Anthracite, heat_value: 26.700, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02740, oxidation_pct: 94}
    bituminous_coal: {name: 烟煤, en: Bituminous coal, heat_value: 19.570, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02610, oxidation_pct: 93}
    lignite: {name: 褐煤, en: Lignite, heat_value: 11.900, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02800, oxidation_pct: 96}
    cleaned_coal: {name: 洗精煤, en: Cleaned coal, heat_value: 26.344, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02541, oxidation_pct: 90}
    other_washed_coal: {name: 其他洗煤, en: Other washed coal, heat_value: 12.545, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02541, oxidation_pct: 90}
    briquettes: {name: 型煤, en: Briquettes, heat_value: 17.460, heat_value_unit: GJ/t, carbon_t_per_gj: 0.03360, oxidation_pct: 90}
    coke: {name: 焦炭, en: Coke, heat_value: 28.435, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02950, oxidation_pct: 93}
    crude_oil: {name: 原油, en: Crude oil, heat_value: 41.816, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02010, oxidation_pct: 98}
    fuel_oil: {name: 燃料油, en: Fuel oil, heat_value: 41.816, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02110, oxidation_pct: 98}
    gasoline: {name: 汽油, en: Gasoline, heat_value: 43.070, heat_value_unit: GJ/t, carbon_t_per_gj: 0.01890, oxidation_pct: 98, aliases: [petrol]}
    diesel: {name: 柴油, en: Diesel, heat_value: 42.652, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02020, oxidation_pct: 98}
    kerosene: {name: 一般煤油, en: Kerosene, heat_value: 43.070, heat_value_unit: GJ/t, carbon_t_per_gj: 0.01960, oxidation_pct: 98, aliases: [煤油]}
    lng: {name: 液化天然气, en: Liquefied natural gas, heat_value: 51.44, heat_value_unit: GJ/t, carbon_t_per_gj: 0.01530, oxidation_pct: 98}
    lpg: {name: 液化石油气, en: Liquefied petroleum gas, heat_value: 50.179, heat_value_unit: GJ/t, carbon_t_per_gj: 0.01720, oxidation_pct: 98}
    coal_tar: {name: 煤焦油, en: Coal tar, heat_value: 33.453, heat_value_unit: GJ/t, carbon_t_per_gj: 0.02200, oxidation_pct: 98}
    refinery_gas: {name: 炼厂干气, en: Refinery gas, heat_value: 45.998, heat_value_unit: GJ/t, carbon_t_per_gj: 0.01820, oxidation_pct: 99}
    coke_oven_gas: {name: 焦炉煤气, en: Coke oven gas, heat_value: 179.81, heat_value_unit: GJ/10⁴m³, carbon_t_per_gj: 0.01358, oxidation_pct: 99}
    blast_furnace_gas: {name: 高炉煤气, en: Blast furnace gas, heat_value: 33.000, heat_value_unit: GJ/10⁴m³, carbon_t_per_gj: 0.07080, oxidation_pct: 99}
    converter_gas: {name: 转炉煤气, en: Converter gas, heat_value: 84.000, heat_value_unit: GJ/10⁴m³, carbon_t_per_gj: 0.04960, oxidation_pct: 99}
    other_coal_gas: {name: 其他煤气, en: Other coal gas, heat_value: 52.270, heat_value_unit: GJ/10⁴m³, carbon_t_per_gj: 0.01220, oxidation_pct: 99}
    natural_gas: {name: 天然气, en: Natural gas, heat_value: 389.310, heat_value_unit: GJ/10⁴m³, carbon_t_per_gj: 0.01530, oxidation_pct: 99}

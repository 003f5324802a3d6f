# Every number of the tyre standard, with its clause. Fuels' heat values and carbon (table B.2) are
# the same figures as in common/factor_sets.calcp-2021.yaml, and are read from there.
id: "2024"
factors: calcp-2021
code: T/CECA-G 0332—2024
title:
  zh: 温室气体 产品碳足迹量化方法与要求 汽车用轮胎
  en: Greenhouse gases — Quantifying the carbon footprint of products — Automobile tyres

places: {clause: 式（1）至（4）, emissions: 3, footprint: 2, material_factor: 2}
cut_off: {clause: 5.4.7, each_pct: 1, all_pct: 5}
reassessment: {clause: 6.1.5, change_pct: 10, months: 3}
air: {clause: 式（6）, detour_km: 95}

# Efficiency is θ1 and load is f_H, each by scenario. Shoulder is α in formula 15.
classes:
  passenger:
    clause: 表 B.1
    life_km: 50000
    worn_pct: 80
    efficiency_pct: {fuel: 37, phev: 37, bev: 90}
    load_pct: {fuel: 60, phev: 70, bev: 70}
    acceleration_m_per_s2: 0.17
    shoulder_cm: 4
    fuel: gasoline
  light_truck:
    clause: 表 B.1
    life_km: 100000
    worn_pct: 75
    efficiency_pct: {fuel: 42, phev: 42, bev: 90}
    load_pct: {fuel: 80, phev: 90, bev: 90}
    acceleration_m_per_s2: 0.11
    shoulder_cm: 0
    fuel: diesel
  heavy:
    clause: 表 B.1
    life_km: 230000
    efficiency_pct: {fuel: 46, phev: 46, bev: 90}
    load_pct: {fuel: 90, phev: 95, bev: 95}
    acceleration_m_per_s2: 0.11
    shoulder_cm: 0
    fuel: diesel

# Traction is T, drivetrain θ2, recovery θ3 and utility UF.
driving:
  clause: 表 B.1
  traction_pct: 80
  drivetrain_pct: 90
  recovery_pct: {fuel: 0, phev: 50, bev: 50}
  utility_factor: 0.6
constants:
  clause: 式（9）至（16）
  gravity: 9.81
  pi: 3.14
  wear_per_cm: 0.224
  inertia: 2.5E-7
  outer_share: 0.8

grid: {clause: 全国电力平均碳足迹因子, kgco2e_per_kwh: 0.577}
# Supply and combustion are kgCO2e/L, and density is kg/L.
fuels:
  gasoline: {clause: 式（17）, supply: 0.487, combustion: 2.37, density: 0.744}
  diesel: {clause: 式（17）, supply: 0.535, combustion: 2.60, density: 0.835}
fuel_table: {clause: 表 B.2}
disposal:
  clause: 表 B.1
  pct: {incineration: 6, landfill: 6}

# GWP-100, IPCC AR6
gases:
  clause: 附录 D
  rows:
    CO2: {name: CO₂, en: Carbon dioxide, factor: 1, unit: kg, aliases: [二氧化碳]}
    CH4: {name: CH₄, en: Methane, factor: 27.9, unit: kg, aliases: [甲烷]}
    N2O: {name: N₂O, en: Nitrous oxide, factor: 273, unit: kg, aliases: [氧化亚氮]}
    NF3: {name: NF₃, en: Nitrogen trifluoride, factor: 17400, unit: kg, aliases: [三氟化氮]}
    SF6: {name: SF₆, en: Sulphur hexafluoride, factor: 25200, unit: kg, aliases: [六氟化硫]}
    HFC-23: {name: HFC-23, en: R-23, factor: 14600, unit: kg}
    HFC-32: {name: HFC-32, en: R-32, factor: 771, unit: kg}
    HFC-125: {name: HFC-125, en: R-125, factor: 3740, unit: kg}
    HFC-134a: {name: HFC-134a, en: R-134a, factor: 1530, unit: kg}
    HFC-143a: {name: HFC-143a, en: R-143a, factor: 5810, unit: kg}
    HFC-152a: {name: HFC-152a, en: R-152a, factor: 164, unit: kg}
    HFC-227ea: {name: HFC-227ea, en: R-227ea, factor: 3600, unit: kg}
    HFO-1234yf: {name: HFO-1234yf, en: R-1234yf, factor: 0.501, unit: kg}
    HFO-1234ze(E): {name: HFO-1234ze(E), en: R-1234ze(E), factor: 1.37, unit: kg}
    CF4: {name: CF₄, en: Tetrafluoromethane, factor: 7380, unit: kg, aliases: [四氟化碳]}
    C2F6: {name: C₂F₆, en: Hexafluoroethane, factor: 12400, unit: kg, aliases: [六氟乙烷]}
    C3F8: {name: C₃F₈, en: Octafluoropropane, factor: 9290, unit: kg, aliases: [八氟丙烷]}

# A dataset takes time grade 1 to 4 up to this many years past its validity, and 5 beyond.
quality:
  clause: 附录 E
  most: {primary: 2, secondary: 3}
  years_past_validity: [0, 2, 3, 4]

# The rest is ours, not the standard's.
sensitivity: {change_pct: 10}
# `row` is the use stage, whose energy comes from a model, and any line marked as secondary data.
uncertainty:
  activity_pct: {inventory: 5, row: 20, default: 30}
  factor_pct: 30
  energy_factor_pct: 10
  energy_kinds: [electricity, fuel, gasoline, diesel, burning]
  pct_per_grade: 10
  stage_total_pct: 30
# The least and most that the listed materials may weigh, against the tyre.
mass_balance_pct: [95, 105]
# The least and most that any tyre can have. They catch slips of unit.
limits:
  mass_kg: [2, 250]
  rolling_resistance_n_per_kn: [2, 20]
  worn_rolling_resistance_n_per_kn: [1, 20]
  load_capacity_t: [0.1, 10]
  outer_diameter_mm: [350, 1600]
  rim_diameter_mm: [200, 700]
  tread_depth_mm: [3, 40]
  wear_indicator_mm: [1, 5]
  tread_density_g_per_cm3: [0.8, 1.6]
  contact_width_mm: [60, 500]
  life_km: [5000, 1000000]
  inertia_kg_m2: [0.05, 100]
  efficiency_pct: [10, 100]
  drivetrain_pct: [50, 100]
  traction_pct: [10, 100]
  load_pct: [10, 100]
  acceleration_m_per_s2: [0.01, 2]
  grid_kgco2e_per_kwh: [0, 2]
# Our judgement too. Outside `possible` is an error, and outside `usual` must be confirmed.
plausible:
  # How far the diameters and the load capacity may be from what the marking says.
  marking_pct: 5
  # tyre_kg_per_m2 is mass over section width × outer diameter. Table B.1 ends light truck tyres
  # at load index 121, which is 1.45 t; a slow truck tyre is heavy however small it is.
  classes:
    passenger:
      mass_kg: {possible: [2, 50], usual: {all: [3, 35]}}
      load_capacity_t: {possible: [0.1, 1.8], usual: {all: [0.18, 1.5]}}
      outer_diameter_mm: {possible: [350, 1050], usual: {all: [430, 950]}}
      tread_depth_mm: {possible: [3, 22], usual: {all: [4, 15]}}
      rolling_resistance_n_per_kn: {possible: [3, 20], usual: {all: [4.5, 14]}}
      life_km: {possible: [5000, 250000], usual: {all: [15000, 130000]}}
      tyre_kg_per_m2: {possible: [20, 220], usual: {all: [38, 140]}}
    light_truck:
      mass_kg: {possible: [3, 70], usual: {all: [5, 45]}}
      load_capacity_t: {possible: [0.2, 1.45], usual: {all: [0.3, 1.45]}}
      outer_diameter_mm: {possible: [400, 1150], usual: {all: [490, 1020]}}
      tread_depth_mm: {possible: [3, 25], usual: {all: [6, 18]}}
      rolling_resistance_n_per_kn: {possible: [3, 20], usual: {all: [4.5, 13]}}
      life_km: {possible: [5000, 400000], usual: {all: [25000, 200000]}}
      tyre_kg_per_m2: {possible: [25, 280], usual: {all: [50, 180]}}
    heavy:
      mass_kg: {possible: [4, 250], usual: {all: [10, 150]}}
      load_capacity_t: {possible: [0.3, 10], usual: {all: [0.7, 7.5]}}
      outer_diameter_mm: {possible: [450, 1600], usual: {all: [600, 1400]}}
      tread_depth_mm: {possible: [4, 40], usual: {all: [7, 33]}}
      rolling_resistance_n_per_kn: {possible: [2, 20], usual: {all: [3, 11]}}
      life_km: {possible: [5000, 1000000], usual: {all: [40000, 600000]}}
      tyre_kg_per_m2: {possible: [35, 450], usual: {all: [70, 300]}}
  all:
    efficiency_pct: {possible: [10, 100], usual: {all: [20, 98], fuel: [15, 55], bev: [65, 98]}}
    load_pct: {possible: [10, 100], usual: {all: [30, 100]}}
    traction_pct: {possible: [10, 100], usual: {all: [50, 100]}}
    acceleration_m_per_s2: {possible: [0.01, 2], usual: {all: [0.04, 0.6]}}
    grid_kgco2e_per_kwh: {possible: [0.001, 2], usual: {all: [0.01, 1.3]}}
    # Mass for each tonne of load capacity.
    tyre_kg_per_t: {possible: [2, 120], usual: {all: [6, 40]}}
    # As shares: contact width of section width; worn rolling resistance of new; the moment of
    # inertia of a thin ring's with the same mass and diameter; the mass worn away of the tyre's.
    contact_pct: {possible: [20, 130], usual: {all: [50, 105]}}
    worn_pct: {possible: [25, 150], usual: {all: [50, 110]}}
    inertia_pct: {possible: [15, 250], usual: {all: [45, 110]}}
    mass_loss_pct: {possible: [0.1, 100], usual: {all: [3, 40]}}
    # kgCO2e for each kg of tyre.
    materials_per_kg: {possible: [0.2, 30], usual: {all: [1.2, 7]}}
    production_per_kg: {possible: [0.005, 20], usual: {all: [0.08, 3.5]}}
    distribution_per_kg: {possible: [0.0001, 50], usual: {all: [0.001, 15]}}
    waste_per_kg: {possible: [0.0001, 10], usual: {all: [0.002, 3.5]}}

# How each source of defaults fits in time, technology and place, as far as that is known.
source_notes:
  全国电力平均碳足迹因子:
    time: {zh: 2024 年（0.577，同 C-AHI 表 AB.2）, en: "2024 (0.577, as in C-AHI Table AB.2)"}
    technology: {zh: 电网平均, en: Grid average}
    geography: {zh: 中国全国, en: All China}
  表 B.1:
    technology: {zh: 通用比例，不分产品, en: "Generic shares, for any tyre"}
  表 B.2:
    technology: {zh: 通用燃料, en: Generic fuels}
  式（17）:
    technology: {zh: 通用燃料, en: Generic fuels}
  附录 D:
    time: {zh: 2021 年, en: "2021"}
    technology: {zh: 100 年全球变暖潜势, en: 100-year GWP}
    geography: {zh: 全球, en: Global}

readings:
  plug_in_efficiency:
    clause: 表 B.1
    zh: 插电式混合动力的电驱动部分也按表中给出的内燃机效率 θ1 计算，结果因此明显偏高；敏感性分析另给出该部分按纯电动效率计算的结果。
    en: A plug-in hybrid's electric share takes the engine's efficiency θ1, as the table prints it, which raises the result a good deal. The sensitivity check gives the result at a battery car's efficiency.
  void_ratio:
    clause: 式（15）
    zh: VR 名为饱和度，在式中起空隙率的作用，因此取花纹空隙率。载重轮胎（含轻型）的 α 取 0。
    en: VR is called saturation but works as the void ratio, so the void ratio is used. Truck tyres, light ones too, take α = 0.
  fuel_factor:
    clause: 式（17）
    zh: 燃料的生产因子按汽油 {fuels.gasoline.supply}、柴油 {fuels.diesel.supply} kgCO₂e/L 除以密度，折算为每千克。
    en: A fuel's supply factor is {fuels.gasoline.supply} (gasoline) or {fuels.diesel.supply} (diesel) kgCO₂e/L, over its density.
  grid:
    clause: 式（8）
    zh: 电力碳足迹因子的缺省值取 {grid.kgco2e_per_kwh} kgCO₂e/kWh。
    en: The default grid factor is {grid.kgco2e_per_kwh} kgCO₂e/kWh.
  disposal:
    clause: 式（19）
    zh: 对焚烧和填埋两种去向求和；其余废旧轮胎进入再利用，不计负担。
    en: The sum is over incineration and landfill. The rest of the tyre is reused and carries no burden.
  carbon_content:
    clause: 表 B.2
    zh: 含碳量的单位是 tC/GJ，乘以 44/12 和碳氧化率得到二氧化碳。
    en: Carbon content is in tC/GJ; times 44/12 and the oxidation rate it gives carbon dioxide.
  uptake:
    clause: 6.1.6
    zh: 企业给出的生物源二氧化碳吸收量单独列示，不从结果中扣除。
    en: Where the maker gives the biogenic uptake, it is printed apart and never subtracted from the result.
  comparison:
    clause: 9 a)
    zh: 规格和负荷能力都相同的轮胎才算同一类产品；缺少其中一项的，不与其他轮胎比较。
    en: Tyres are of one kind only at the same size and load capacity. One that lacks either is compared with no other.
  omissions:
    clause: 5.4.7
    zh: 标准没有运输和废弃处理的缺省因子。企业未提供的环节不计入，并逐项列明。
    en: The standard has no default factors for freight or waste. What the maker does not supply is left out, and listed.

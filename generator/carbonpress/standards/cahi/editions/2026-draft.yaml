# Every number of the protocol, with the clause it comes from, then our readings of its gaps.
id: 2026-draft
title:
  zh: 中国汽车健康指数 绿色出行指数测试评价规程
  en: C-AHI Energy Efficiency and Emission Index Testing and Evaluation Protocol
code: CAHI-SM-EEE-A0-2026
issuer: {zh: 中国汽车工程研究院股份有限公司, en: China Automotive Engineering Research Institute}
year: 2026
draft: true

lifetime: {clause: A.1, km: 200000}
cut_off: {clause: A.4, each_pct: 1.0, all_pct: 5.0}

places:
  clause: 5.1, 5.3.1, A.8, C.4.3, D.6.1
  emissions: 3
  footprint: 3
  scored_footprint: 2
  range: 0
  fade: 1
  score: 2

# The lowest total that earns two, three, four and five stars.
stars: {clause: 表 2, thresholds: [50, 65, 75, 85]}

warmup: {clause: 表 7、表 11 注 1, free_min: 15, points_per_min: 2, most_points: 10}

# An item's score is the mean of its indicators' scores. The footprint and the two losses of range
# are worked out; any other indicator is a column of the row.
items:
  carbon:
    name: {zh: 产品碳足迹, en: Carbon}
    short: {zh: 碳足迹, en: carbon}
    strength: {zh: 按其质量和动力类型，碳足迹较低, en: A small footprint for its mass and powertrain}
    weakness: {zh: 按其质量和动力类型，碳足迹偏高, en: A large footprint for its mass and powertrain}
    indicators:
      cfp_g_per_km:
        name: {zh: 生命周期碳足迹, en: Life-cycle footprint}
        unit: gCO₂e/km
        in_comparison: no # it has a row of its own
  non_exhaust:
    name: {zh: 非排气排放, en: Non-exhaust}
    short: {zh: 非排气, en: non-exhaust}
    strength: {zh: 试验中轮胎与制动磨损排放较少, en: Little tyre and brake wear in the test}
    weakness: {zh: 轮胎与制动磨损排放得分偏低, en: A low score for tyre and brake wear}
    indicators:
      pedal_pct:
        name: {zh: 平均加速踏板系数, en: Mean pedal travel}
        unit: "%"
        in_comparison: no
        about:
          zh: 在规定的加速工况下记录踏板开度。需要踩得越深，说明起步越平缓，轮胎磨损产生的颗粒物越少。
          en: >-
            Pedal travel is recorded over set launches. More travel means a gentler response, and so
            less tyre wear.
        meaning:
          zh: 按规定的快慢起步，平均要踩下 {value}% 的踏板；需要踩得越深，越不容易猛冲，轮胎磨损越少。
          en: >-
            A standard launch takes {value}% of the pedal's travel; the more it takes, the less the
            car lurches and wears its tyres.
      brake_temp_c:
        name: {zh: 刹车盘平均温度, en: Brake disc temperature}
        unit: {zh: ℃, en: °C}
        in_comparison: no
        about:
          zh: 在规定的制动工况后测量刹车盘温度。温度越低，说明摩擦制动用得越少，刹车粉尘越少。
          en: >-
            The discs are measured after set stops. Cooler discs mean less friction braking, and so
            less dust.
        meaning:
          zh: 连续刹停后刹车盘为 {value} ℃；越凉，说明刹车片用得越少，粉尘也越少。
          en: >-
            After repeated stops the discs are at {value} °C; the cooler they are, the less brake dust
            the car sheds.
  cold_range:
    name: {zh: 低温续航, en: Cold range}
    short: {zh: 低温, en: cold}
    strength: {zh: 低温下续航保持较好, en: Keeps its range well in the cold}
    weakness: {zh: 低温续航得分偏低, en: A low score for range in the cold}
    warmup_penalty: yes
    indicators:
      cold_fade_pct:
        name: {zh: 低温续航衰减率, en: Cold range loss}
        unit: "%"
        about:
          zh: 低温下开启暖风，测量续航缩短的比例。
          en: The share of range lost in the cold with the heater on.
  highway_range:
    name: {zh: 高速续航, en: Highway range}
    short: {zh: 高速, en: highway}
    strength: {zh: 高速行驶时续航保持较好, en: Keeps its range well on the highway}
    weakness: {zh: 高速行驶时续航衰减较多, en: Loses much of its range on the highway}
    indicators:
      highway_fade_pct:
        name: {zh: 高速续航衰减率, en: Highway range loss}
        unit: "%"
        about:
          zh: 高速等速行驶，测量续航比公告值缩短的比例。
          en: The share of the announced range lost at a steady highway speed.

# A scale's points are [measured value, score]. A stepped scale scores `below` under its first
# point, and each point's score from that value up. A carbon band lies at `light` up to light_kg,
# at `heavy` from heavy_kg, and at slope × (mass − reference_kg) + `reference` between.
groups:
  fuel:
    weights: {clause: 表 3, pct: {carbon: 50, non_exhaust: 50}}
    carbon:
      clause: 表 4
      light_kg: 1090
      heavy_kg: 2715
      reference_kg: 1680
      slope: 0.157
      bands:
        - {score: 100, light: 191.4, reference: 284.1, heavy: 446.5}
        - {score: 60, light: 234.5, reference: 327.2, heavy: 489.6}
        - {score: 0, light: 277.42, reference: 370.1, heavy: 532.5}
    scales:
      pedal_pct: {clause: 表 5, points: [[0, 0], [15, 60], [20, 80], [32, 100]]}
      brake_temp_c: {clause: 表 6, below: 100, points: [[130, 80], [145, 60], [170, 0]]}
  phev:
    weights: {clause: 表 3, pct: {carbon: 25, non_exhaust: 25, cold_range: 50}}
    carbon:
      clause: 表 8
      light_kg: 1090
      heavy_kg: 2715
      reference_kg: 1900
      slope: 0.108
      bands:
        - {score: 100, light: 128.5, reference: 215.9, heavy: 304.1}
        - {score: 60, light: 152.3, reference: 240.1, heavy: 328.2}
        - {score: 0, light: 174.9, reference: 262.3, heavy: 350.4}
    scales:
      pedal_pct: &plug_in_pedal {clause: 表 9, points: [[0, 0], [12, 60], [20, 80], [30, 100]]}
      brake_temp_c: &plug_in_brake {clause: 表 10, below: 100, points: [[35, 80], [45, 60], [60, 0]]}
      cold_fade_pct: {clause: 表 7, points: [[27, 100], [43, 80], [55, 60], [65, 0]]}
  bev:
    weights:
      clause: 表 3
      pct: {carbon: 25, non_exhaust: 25, cold_range: 25, highway_range: 25}
    carbon:
      clause: 表 12
      light_kg: 1090
      heavy_kg: 2715
      reference_kg: 1880
      slope: 0.085
      bands:
        - {score: 100, light: 101.9, reference: 169.1, heavy: 240.0}
        - {score: 60, light: 125.8, reference: 193.0, heavy: 263.9}
        - {score: 0, light: 136.8, reference: 204.0, heavy: 274.9}
    scales:
      pedal_pct: *plug_in_pedal
      brake_temp_c: *plug_in_brake
      cold_fade_pct: {clause: 表 11, points: [[25, 100], [45, 60], [55, 0]]}
      highway_fade_pct: {clause: 表 11, points: [[30, 100], [50, 60], [55, 0]]}

# Per cent of kerb mass less the traction battery.
shares:
  clause: 表 AB.1
  pct:
    steel: {bev: 49.10, phev: 53.35, fuel: 52.50}
    cast_iron: {bev: 4.56, phev: 7.50, fuel: 8.21}
    aluminium: {bev: 14.20, phev: 10.74, fuel: 10.75}
    copper: {bev: 2.49, phev: 2.36, fuel: 2.13}
    thermoplastic: {bev: 13.55, phev: 10.50, fuel: 10.20}
    thermoset: {bev: 0.80, phev: 1.40, fuel: 1.26}
    rubber: {bev: 4.18, phev: 4.65, fuel: 4.80}
    textile: {bev: 2.70, phev: 2.20, fuel: 2.89}
    glass: {bev: 2.40, phev: 2.95, fuel: 2.86}
    coating: {bev: 1.51, phev: 0.47, fuel: 0.40}
    electronics: {bev: 2.86, phev: 0.80, fuel: 0.70}
    lubricant: {bev: 0.30, phev: 0.62, fuel: 0.78}
    brake_fluid: {bev: 0.07, phev: 0.13, fuel: 0.21}
    coolant: {bev: 0.45, phev: 0.92, fuel: 0.92}
    refrigerant: {bev: 0.06, phev: 0.06, fuel: 0.08}
    washer_fluid: {bev: 0.19, phev: 0.35, fuel: 0.52}
    other: {bev: 0.60, phev: 1.00, fuel: 0.80}

# kgCO2e/kWh
electricity:
  clause: 表 AB.2
  rows:
    grid: {name: 全国电力平均, factor: 0.577, aliases: [电力, 外购电力, 电, electricity]}
    coal: {name: 燃煤发电, factor: 0.9240}
    gas_fired: {name: 燃气发电, factor: 0.4503}
    hydro: {name: 水力发电, factor: 0.0141}
    nuclear: {name: 核能发电, factor: 0.0065}
    wind: {name: 风力发电, factor: 0.0324}
    photovoltaic: {name: 光伏发电, factor: 0.0520}
    solar_thermal: {name: 光热发电, factor: 0.0312}
    biomass: {name: 生物质发电, factor: 0.0404}

# kgCO2e/L
fuel_supply:
  clause: 表 AB.2
  rows:
    gasoline: {name: 汽油, factor: 0.487}
    diesel: {name: 柴油, factor: 0.535}
fuel_combustion:
  clause: 表 AB.2
  rows:
    gasoline: {name: 汽油, factor: 2.37}
    diesel: {name: 柴油, factor: 2.60}

# kgCO2e/kg
materials:
  clause: 表 AB.3
  rows:
    steel: {name: 钢, factor: 2.38, use_pct: 133, aliases: [钢铁, 钢及其合金, 碳钢]}
    cast_iron: {name: 铸铁, factor: 1.82, use_pct: 133}
    aluminium: {name: 铝及铝合金, factor: 16.38, use_pct: 119, aliases: [铝, 铝合金, aluminum]}
    copper: {name: 铜及铜合金, factor: 4.23, use_pct: 100, aliases: [铜, 铜合金]}
    thermoplastic: {name: 热塑性塑料, factor: 3.96, use_pct: 110, aliases: [聚乙烯]}
    thermoset: {name: 热固性塑料, factor: 4.57, use_pct: 110}
    rubber: {name: 橡胶, factor: 3.08, use_pct: 100, aliases: [合成橡胶]}
    textile: {name: 织物, factor: 5.8, use_pct: 100}
    glass: {name: 玻璃, factor: 0.95, use_pct: 100, aliases: [玻璃/陶瓷]}
    coating: {name: 涂料/胶粘, factor: 5.68, use_pct: 100, aliases: [涂料, 胶粘剂]}
    electronics: {name: 电子产品, factor: 85, use_pct: 100}
    lubricant: {name: 润滑剂, factor: 1.2, use_pct: 100, aliases: [润滑油]}
    brake_fluid: {name: 刹车液, factor: 1.2, use_pct: 100, aliases: [制动液]}
    coolant: {name: 冷却液, factor: 1.85, use_pct: 100}
    refrigerant: {name: 制冷剂, factor: 15.1, use_pct: 100}
    washer_fluid: {name: 洗涤液, factor: 0.97, use_pct: 100, aliases: [洗涤剂]}
    other: {name: 其他, factor: 6, use_pct: 100}

# kgCO2e/kWh
battery_packs:
  clause: 表 AB.4
  rows:
    nmc: {name: 镍钴锰酸锂电池包, factor: 87.78}
    lfp: {name: 磷酸铁锂电池包, factor: 73.51}
    lmo: {name: 锰酸锂电池包, factor: 67.9}

# kgCO2e per vehicle
shops:
  clause: 表 AB.5
  rows:
    stamping: {name: 冲压, factor: 76.58}
    welding: {name: 焊接, factor: 87.25}
    painting: {name: 涂装, factor: 191.80}
    assembly: {name: 总装, factor: 33.96}

# The table is the same for every powertrain. Of its seven rows, formula A.18 counts these four.
maintenance:
  clause: 表 AB.6
  changes: {tyre: 2, starter_battery: 2, lubricant: 29, refrigerant: 1}
  pieces: {tyre: 4, starter_battery: 1}
  refrigerant: HFC-134a

# kgCO2e/(t·km)
freight:
  clause: 表 AB.7
  rows:
    road: {name: 公路, factor: 0.076}
    water: {name: 水运, factor: 0.020}
    rail: {name: 铁路, factor: 0.003}
    air: {name: 航空, factor: 1.404}

# GWP-100
gases:
  clause: 表 AC.1
  rows:
    CO2: {name: CO₂, factor: 1, aliases: [二氧化碳]}
    CH4: {name: CH₄, factor: 29.8, aliases: [甲烷]}
    N2O: {name: N₂O, factor: 273, aliases: [氧化亚氮]}
    NF3: {name: NF₃, factor: 17400, aliases: [三氟化氮]}
    SF6: {name: SF₆, factor: 24300, aliases: [六氟化硫]}
    HFC-23: {name: HFC-23, factor: 14600, aliases: [R23]}
    HFC-32: {name: HFC-32, factor: 771, aliases: [R32]}
    HFC-41: {name: HFC-41, factor: 135}
    HFC-125: {name: HFC-125, factor: 3740, aliases: [R125]}
    HFC-134: {name: HFC-134, factor: 1260}
    HFC-134a: {name: HFC-134a, factor: 1530, aliases: [R134a]}
    HFC-143: {name: HFC-143, factor: 364}
    HFC-143a: {name: HFC-143a, factor: 5810, aliases: [R143a]}
    HFC-152a: {name: HFC-152a, factor: 164, aliases: [R152a]}
    HFC-227ea: {name: HFC-227ea, factor: 3600}
    HFC-236fa: {name: HFC-236fa, factor: 8690}
    CF4: {name: CF₄, factor: 7380, aliases: [四氟甲烷, 全氟甲烷]}
    C2F6: {name: C₂F₆, factor: 12400, aliases: [六氟乙烷, 全氟乙烷]}
    C3F8: {name: C₃F₈, factor: 9290, aliases: [全氟丙烷]}
    C4F10: {name: C₄F₁₀, factor: 10000, aliases: [全氟丁烷]}
    C4F8: {name: C₄F₈, factor: 10200, aliases: [全氟环丁烷]}
    C5F12: {name: C₅F₁₂, factor: 9220, aliases: [全氟戊烷]}
    C6F14: {name: C₆F₁₄, factor: 8620, aliases: [全氟己烷]}
    HFO-1234yf: {name: HFO-1234yf, factor: 0.501, aliases: [R1234yf], source: IPCC AR6}

# Ours, not the protocol's: how far two figures for one thing may differ.
tolerances: {clause: A.6 数据审定、式 A.17, exhaust_co2_pct: 10, mass_balance_pct: 5}

dyno_cycle:
  clause: 表 5.1、B.3
  # [start in s, acceleration in m/s²]
  launches:
    [[5, 1], [45, 1], [85, 1], [125, 1], [165, 1], [205, 1], [245, 1],
     [297, 2], [317, 2], [337, 2], [357, 2], [377, 2], [397, 2], [417, 2]]
  top_kmh: 50.4
  pulling_pct: 80
  cooling_s: 15
  # The rest is ours: the protocol gives no tolerances. Movement under creep_kmh is no launch.
  scored_stops: [7, 14]
  rest_kmh: 1
  creep_kmh: 5
  top_within_kmh: 0.5
  tolerances: {top_kmh: 3, acceleration_pct: 20, timing_s: 5, resting_pedal_pct: 3}
  # Up to a scored stop, a sensor that changes by less than flat_c is queried; where one changes
  # by warmed_c, the other must by follows_pct of that. The rest hold for each scored second.
  disc_sensors:
    {flat_c: 0.2, warmed_c: 5, follows_pct: 25, least_c: 10, usual_gap_c: 15, possible_gap_c: 60}

range_tests:
  clause: C.2.6、C.3.2.3、D.2.6
  reec_limit: 0.06
  highway_kmh: 120
  highway_within_kmh: 2
  warm_c: 20
  soaked_below_c: 5 # ours

# The sheet of results shows each beside what was recorded.
conditions:
  all:
    non_exhaust_temp_c: {clause: B.1.1, least: 21, most: 25}
    non_exhaust_soak_min: {clause: B.2.3, least: 30}
    toe_front_left_deg: &front_toe {clause: B.2.1, least: -0.1, most: 0.1}
    toe_front_right_deg: *front_toe
    toe_rear_left_deg: &rear_toe {clause: B.2.1, least: 0.05, most: 0.15}
    toe_rear_right_deg: *rear_toe
    camber_front_left_deg: &front_camber {clause: B.2.1, least: -1.2, most: 0}
    camber_front_right_deg: *front_camber
    camber_rear_left_deg: &rear_camber {clause: B.2.1, least: -1.9, most: -0.6}
    camber_rear_right_deg: *rear_camber
  phev:
    run_in_km: {clause: C.2.4, most: 15000}
    cold_temp_c: {clause: C.2.1, least: -10, most: -4}
    cold_soak_h: {clause: C.3.2.1, least: 12, most: 15}
  bev:
    run_in_km: {clause: D.2.2, least: 1000}
    start_soc_pct: {clause: B.2.3, most: 90}
    cold_temp_c: {clause: D.2.1, least: -10, most: -4}
    cold_soak_h: {clause: D.3.2, least: 12}
    ambient_temp_c: {clause: D.2.1, least: 21, most: 25}
    ambient_soak_h: {clause: D.4.2, least: 12}
    highway_temp_c: {clause: D.2.1, least: 21, most: 25}
    highway_soak_h: {clause: D.5.2, least: 12}

scope:
  clause: "1"
  gross_kg: 3500
  other_bodies: [货车, 卡车, 皮卡, 大客车, 客车底盘, 专用车, truck, pickup, lorry, bus]

# Ours: [announced electric range in km, the most L/100km that a weighted figure is likely to be].
weighted_fuel: {clause: 表 A.1, most: [[0, 4.5], [150, 3.7]]}

# Ours too. Outside `possible` a figure is an error; outside `usual`, it must be confirmed.
limits:
  curb_mass_kg: {possible: [300, 5000], usual: {all: [550, 3500]}}
  test_mass_kg: {possible: [300, 5500], usual: {all: [550, 4000]}}
  battery_kwh: {possible: [0.1, 300], usual: {all: [5, 180], fuel: [0.1, 8]}}
  battery_mass_kg: {possible: [1, 1500], usual: {all: [40, 1100], fuel: [5, 120]}}
  battery_wh_per_kg: {possible: [15, 600], usual: {all: [80, 280], phev: [70, 280]}}
  electricity_kwh_per_100km: {possible: [3, 60], usual: {all: [7, 32], phev: [4, 35]}}
  fuel_l_per_100km: {possible: [0.05, 35], usual: {all: [3, 20], phev: [0.2, 12]}}
  ch4_g_per_km: {possible: [0, 5], usual: {all: [0, 0.2]}}
  n2o_g_per_km: {possible: [0, 2], usual: {all: [0, 0.1]}}
  # A distance of 0 is no journey, and always allowed.
  road_km: &distance {possible: [0, 40000], usual: {all: [10, 8000]}}
  rail_km: *distance
  water_km: {possible: [0, 40000], usual: {all: [10, 25000]}}
  air_km: *distance
  tyre_kgco2e: {possible: [1, 1000], usual: {all: [10, 150]}}
  starter_battery_kgco2e: {possible: [1, 1000], usual: {all: [5, 200]}}
  warmup_min: {possible: [0, 600], usual: {all: [2, 90]}}
  brake_temp_c: {possible: [10, 800], usual: {all: [20, 300]}}
  cold_fade_pct: {possible: [-100, 100], usual: {all: [-15, 85]}}
  highway_fade_pct: {possible: [-100, 100], usual: {all: [-15, 85]}}
  materials_kgco2e: {possible: [200, 200000], usual: {all: [2000, 60000]}}
  production_kgco2e: {possible: [0, 20000], usual: {all: [30, 3000]}}
  distribution_kgco2e: {possible: [0, 50000], usual: {all: [0, 3000]}}
  use_kgco2e: {possible: [500, 500000], usual: {all: [7000, 140000]}}
  cfp_g_per_km: &footprint {possible: [10, 2000], usual: {all: [60, 800]}}
  worked_g_per_km: *footprint

# Ours, likewise, for an inventory's lines. A _pct limit is on the maker's factor as a share of the
# protocol's for the same thing; a recycled factor is set against the new material's.
inventory_limits:
  material_pct: {possible: [2, 800], usual: {all: [25, 300]}}
  recycled_pct: {possible: [0, 800], usual: {all: [2, 100]}}
  electricity_pct: {possible: [0, 800], usual: {all: [15, 250]}}
  fuel_pct: {possible: [2, 800], usual: {all: [50, 150]}}
  freight_pct: {possible: [2, 5000], usual: {all: [25, 400]}}
  # kgCO2e for each kg; for each of the line's unit; for each m³
  other_material: {possible: [0.001, 100000], usual: {all: [0.1, 150]}}
  other_factor: {possible: [0, 1000000000], usual: {all: [0.00001, 5000]}}
  natural_gas: {possible: [0.1, 15], usual: {all: [1.5, 3.5]}}
  # A verified part's kgCO2e for each kg of it, and a battery's for each kWh too
  part_per_kg: {possible: [0.2, 200], usual: {all: [1.5, 30]}}
  battery_per_kwh: {possible: [10, 1000], usual: {all: [35, 200], fuel: [35, 500]}}
  freight_km: {possible: [0, 40000], usual: {all: [0, 25000]}}

rulings: {heavy_boundary: fixed, warmup_minutes: started, stars_from: rounded}

# A star that would change under another plausible reading, or with a blank filled in at a cautious
# value, gets a warning.
doubts:
  other_readings:
    heavy_boundary: {rulings: {heavy_boundary: sloped}}
    warmup: {rulings: {warmup_minutes: whole}}
    total_rounding: {rulings: {stars_from: exact}}
    grid: {electricity: {rows: {grid: {factor: 0.5777}}}}
  cautious: {warmup_min: 20, road_km: 2000, tyre_kgco2e: 60, starter_battery_kgco2e: 60}

# The cautious case. Every value is our judgement, not the protocol's, and none enters a result.
cautious:
  # Under this share of table AB.1's mass, or of a value below, the whole of it is counted.
  far_under_pct: 50
  # What an inventory may leave out: each key part's processing, and freight by road.
  processing_kgco2e: {engine: 120, transmission: 60, motor: 90, tyres: 40}
  battery_processing_per_kwh: 25
  inbound_km: 600
  distribution_km: 1000
  # A pack's mass carries no carbon of its own, so mass beyond this density counts as the body's.
  battery_wh_per_kg: {bev: 120, phev: 105, fuel: 25}
  # A blank consumption counts as this much for each tonne of kerb mass: the most frugal of cars.
  least_per_tonne:
    bev: {electricity_kwh_per_100km: 5}
    phev: {electricity_kwh_per_100km: 5, fuel_l_per_100km: 0.1}
    fuel: {fuel_l_per_100km: 2}
  # The least that a range can be which a loss is measured against: the announced one as a share of
  # the ambient, the ambient as a share of the announced, and either for each kWh of battery.
  least_announced_pct: 95
  least_ambient_pct: 75
  least_km_per_kwh: {bev: 4.5, phev: 3.5}
  # A declared figure is refused under these: the materials in a kg of car, and the use stage as a
  # share of what the certified consumption makes, less some room for rounding.
  least_kgco2e_per_kg: 1
  least_energy_pct: 99

# The report's own checks. These values are our judgement too, and none enters a result.
sensitivity: {sources: 4, source_pct: 10, grid_pct: 20, lifetime_pct: 25}
uncertainty:
  activity_pct: {inventory: 5, row: 5, default: 30}
  factor_pct: 30
  energy_factor_pct: 10
  energy_kinds: [electricity, fuel, CO2]
  pct_per_grade: 10
  stage_total_pct: 30

# A.3.2: how each table fits in time, technology and place. The protocol says no more than this.
source_notes:
  表 AB.1:
    technology: {zh: 按动力类型的通用占比, en: Generic shares by powertrain}
  表 AB.2:
    time: {zh: 电力为 2024 年；燃料未说明, en: "Electricity: 2024; fuels: not stated"}
    technology: {zh: 电网平均或指定电源；通用燃料, en: Grid average or a named source; generic fuels}
    geography: {zh: 电力为中国全国；燃料未说明, en: "Electricity: all China; fuels: not stated"}
  表 AB.3:
    technology: {zh: 通用材料，不分牌号和工艺, en: "Generic materials, of no named grade or process"}
  表 AB.4:
    technology: {zh: 按电池类型，不分厂家, en: "By chemistry, for any supplier"}
  表 AB.5:
    technology: {zh: 通用工序，不是本工厂, en: "Generic shops, not this plant"}
  表 AB.6:
    technology: {zh: 通用更换次数, en: Generic numbers of changes}
  表 AB.7:
    technology: {zh: 按运输方式，不分车型和载荷, en: "By mode, for any vehicle and load"}
  表 AC.1: &ar6
    time: {zh: 2021 年, en: "2021"}
    technology: {zh: 100 年全球变暖潜势, en: 100-year GWP}
    geography: {zh: 全球, en: Global}
  IPCC AR6: *ar6

# A path in braces stands for the figure there, so that a reading follows an edition that changes it.
readings:
  decimal:
    clause: 全文
    zh: 全部计算采用十进制，修约一律四舍五入。
    en: All arithmetic is decimal, and all rounding is half-up.
  footprint_rounding:
    clause: A.8、5.3.1
    zh: 碳足迹先修约到 {places.footprint} 位小数，评分时再将这一结果修约到 {places.scored_footprint} 位。
    en: >-
      The footprint is rounded to {places.footprint} places; scoring rounds that result again, to
      {places.scored_footprint}.
  total_rounding:
    clause: 5.1、5.2
    zh: 各项得分以未修约的值加权，仅在显示时保留 {places.score} 位小数。总分修约后再定星级，因此显示为 {stars.thresholds.3} 分的总分必为五星。
    en: >-
      Items are weighted unrounded and only displayed to {places.score} places. Stars are read from
      the total after rounding, so a total shown as {stars.thresholds.3} always has five.
  missing_item:
    clause: 5.2
    zh: 缺少任何一个项目的车辆不评星级。缺项不记零分，其余项目的权重也不放大。
    en: >-
      A vehicle that lacks an item gets no stars. The item does not count as zero, and the other
      weights do not grow.
  given_scores:
    clause: 5.2
    zh: 随测试结果一并给出的得分或总分，在其给出的位数上与算得值相同即为一致；星级一律按算得值确定。轮胎、制动两项得分可代替各自的测量值。
    en: >-
      A score or total that comes with the test results agrees if it equals ours at the places
      given. Stars always follow ours. Tyre and brake scores may stand in for their measurements.
  non_exhaust:
    clause: 5.3.2、5.4.3
    zh: 规程未规定轮胎与制动两项得分如何合并，非排气排放得分取二者的平均值。
    en: The protocol leaves tyre and brake scores uncombined; non-exhaust takes their average.
  bev_non_exhaust:
    clause: 5.5.3
    zh: 该条引用的 5.4.5.1、5.4.5.2 并不存在，纯电动车按表 9、表 10 评分。
    en: The clauses cited there do not exist, so battery cars are scored by tables 9 and 10.
  heavy_boundary:
    clause: 表 4、表 8、表 12
    zh: 整备质量恰为 {groups.*.carbon.heavy_kg} kg 时同时落入两栏，取固定值一栏。
    en: >-
      A kerb mass of exactly {groups.*.carbon.heavy_kg} kg fits two columns, and takes the one with
      fixed values.
  hybrid:
    clause: 表 4
    zh: 不可外接充电的混合动力车按燃油车评价。
    en: A hybrid that cannot be plugged in is rated as a fuel car.
  range_scale:
    clause: 表 7、表 11
    zh: 续航得分在表列各点之间线性插值，超出两端时取端点的分值。
    en: Range scores run in straight lines between the listed points, and stay level past the ends.
  warmup:
    clause: 表 7、表 11 注 1
    zh: 升温超过 {warmup.free_min} 分钟后，不足一分钟按一分钟计，每分钟扣 {warmup.points_per_min} 分，最多扣 {warmup.most_points} 分；只从低温续航得分中扣，扣至零分为止。未提供升温时间的不扣分，并予注明。
    en: >-
      Each minute begun after the first {warmup.free_min} costs {warmup.points_per_min} points, up to
      {warmup.most_points}, from the cold item alone and never below zero. With no
      warm-up time nothing is taken off, and the result says so.
  range_loss:
    clause: C.4.3、D.6.1
    zh: 续航先修约到 {places.range} 位小数，衰减率再修约到 {places.fade} 位。纯电动车的低温衰减以常温实测续航为基准，高速衰减以公告续航为基准；插电式混合动力车的低温衰减以公告等效全电里程为基准。
    en: >-
      Ranges go to {places.range} decimal places before the loss goes to {places.fade}. A battery car's cold range
      is set against its measured ambient range, and its highway range against the announced one.
      A plug-in hybrid's cold range is set against its announced EAER.
  boundary:
    clause: A.2、附录 AD
    zh: 碳足迹结果只计 A.2 的四个阶段。选择全生命周期边界时，生命末期阶段写入报告，但不计入结果。
    en: >-
      Only the four stages of A.2 are counted in the result. On the full boundary the report gives
      end of life beside it.
  use_coefficient:
    clause: 式 A.4、式 A.5
    zh: 式中的 μ 取表 AB.3 的使用系数，与材料质量相乘；该表未列且企业未给出的按 100% 计。再生材料须另行提供因子。
    en: >-
      μ multiplies the mass and is the use coefficient of table AB.3, or 100% where neither table
      nor maker gives one. Recycled material needs a factor of its own.
  direct_once:
    clause: 式 A.8
    zh: 整车生产阶段的直接排放和运输排放各计一次，不随求和项重复计入。
    en: The plant's direct emissions and freight are added once, outside the double sum.
  default_shares:
    clause: 表 AB.1
    zh: 材料占比按表列数值使用，不作归一，基数为整备质量减去动力电池质量。原装轮胎和非动力蓄电池已含在占比之内；常规混合动力车提供了动力电池数据的，另行计入。
    en: >-
      The shares are used as listed, without scaling to 100%, on kerb mass less the traction
      battery. They already hold the first tyres and starter battery. A hybrid's traction battery
      is added if it is given.
  remaining_mass:
    clause: 表 AB.1、A.6 数据审定
    zh: 清单只列出部分零部件的，其余质量按表 AB.1 的占比计算。清单列有剩余原材料的视为完整清单，其总质量与整备质量之差不得超过 {tolerances.mass_balance_pct}%。
    en: >-
      Where an inventory lists only some parts, the mass left over takes the default shares. One
      that lists the remaining materials too is complete, and must be within {tolerances.mass_balance_pct}% of
      kerb mass.
  default_pack:
    clause: 表 AB.4
    zh: 电池包因子乘以额定容量（kWh）。
    en: The pack factor is multiplied by rated capacity in kWh.
  other_pack:
    clause: 表 AB.4
    zh: 该表未列的电池类型按清单或发布机构的因子计算，不借用其他类型的因子。
    en: >-
      A chemistry that the table lacks is counted from the inventory or
      by the publisher's factor. It never borrows another chemistry's.
  default_production:
    clause: 表 AB.5
    zh: 整车生产阶段的缺省值为表列各工序之和。
    en: Default production is the sum of the table's shops.
  omissions:
    clause: 式 A.6、A.7、A.9、A.18
    zh: 零部件加工、入厂运输、分销距离以及轮胎和非动力蓄电池的碳足迹没有缺省值，未提供的不计入，并逐项列明。
    en: >-
      The protocol has no default for parts processing, inbound freight, distribution distances, or
      the footprint of a tyre or starter battery. Any that is not supplied is left out, and named.
  grid:
    clause: 表 AB.2
    departs: true
    zh: 为使车型之间可比，使用阶段一律采用所用版本的全国平均电力因子，不采用区域因子，也不随年度自动更新。工厂用电有佐证材料的，可采用自己的因子。
    en: >-
      So that cars compare, driving always uses the edition's national factor, never a regional
      or newer one. A plant may use its own electricity factor, with evidence.
  certified_use:
    clause: A.5.1、表 A.1
    departs: true
    zh: 使用阶段一律按认证能耗和 {lifetime.km} km 计算，不采用实际运行值；认证值计作初级数据。插电式混合动力车的电耗、油耗和排气数据均为按纯电利用系数加权后的数值。
    en: >-
      Driving always uses certified consumption over {lifetime.km} km, never figures from service.
      Certified figures are primary data. A plug-in hybrid's electricity, fuel and exhaust are those
      weighted by the utility factor.
  measured_exhaust:
    clause: 式 A.14、式 A.17
    zh: 有实测 CO₂ 排放的，以实测值代替每升燃料的燃烧因子，二者不重复计入；实测值与油耗推算值相差超过 {tolerances.exhaust_co2_pct}% 的不予接受。提供了 CH₄、N₂O 的一并计入。
    en: >-
      Measured CO₂ is used instead of the factor per litre burnt, and is refused if it is over
      {tolerances.exhaust_co2_pct}% from what the fuel implies. CH₄ and N₂O count where they are given.
  own_factors:
    clause: A.5.2、表 AB.3
    zh: 企业自行提供的因子须注明来源。既无缺省因子又无自有因子的材料不予接受，不归入“其他”。
    en: >-
      A maker's factor must name its source. A material with no factor of either kind is refused,
      not counted as "other".
  publishers_factors:
    clause: A.5.2、附录 AB
    zh: 规程没有缺省因子、企业也未提供因子的项目，采用发布机构的因子并注明来源。发布机构的因子不代替规程的缺省值。
    en: >-
      An item with no default and no factor from the maker takes the publisher's, with its source.
      The publisher's factor never replaces a default of the protocol.
  other_refrigerant:
    clause: 式 A.18、附录 AC
    zh: R744 即 CO₂。附录 AC 未列的其他制冷剂（如 R290），按注明了来源的全球变暖潜势计算。
    en: >-
      R744 is CO₂. Another refrigerant that annex AC lacks, such as R290, counts by a GWP whose
      source is named.
  maintenance:
    clause: 式 A.18、表 AB.6
    zh: 维保只计四项。企业未引用维保手册的，按更换轮胎 {maintenance.changes.tyre} 次（每次 {maintenance.pieces.tyre} 条）、非动力蓄电池 {maintenance.changes.starter_battery} 次、润滑剂 {maintenance.changes.lubricant} 次、加注制冷剂 {maintenance.changes.refrigerant} 次计。制冷剂只按全球变暖潜势计算，未指明种类的按 {maintenance.refrigerant}；附录 AC 未列的 HFO-1234yf 取 {gases.rows.HFO-1234yf.factor}。
    en: >-
      Maintenance has four items. Without a cited service manual they are {maintenance.changes.tyre}
      sets of {maintenance.pieces.tyre} tyres, {maintenance.changes.starter_battery} starter batteries,
      {maintenance.changes.lubricant} fills of lubricant and {maintenance.changes.refrigerant} of
      refrigerant. Refrigerant counts by GWP only, as {maintenance.refrigerant} unless another is
      named; HFO-1234yf, not in annex AC, is {gases.rows.HFO-1234yf.factor}.
  verified_part:
    clause: 式 A.6 注
    zh: 经第三方核证的零部件碳足迹（摇篮到大门）代替该零部件的材料和加工排放。只有第三方对该碳足迹本身的核证才算；过程、方案或质量平衡的认证不算。
    en: >-
      A part's verified cradle-to-gate footprint stands in for its materials and processing. Only a
      third party's verification of that footprint counts; a certified process, programme or mass
      balance does not.
  recycling:
    clause: 附录 AD 表 7
    zh: 每种材料的资源化量不得超过车辆所含的量，合计不得超过整备质量。
    en: No more of a material is recycled than the car holds, and no more in all than it weighs.
  report_template:
    clause: 附录 AD
    zh: 模板中的“附录 D”指附录 AC。表 8 和结果说明以 kgCO₂e/km 计，保留六位小数，并附 g/km；表 3 同时给出每辆车和每公里的数值。采用缺省占比时，表 9 只能单列动力电池，其余零部件计入“其他”。
    en: >-
      The template's "annex D" is annex AC. Table 8 and the result sentence give kgCO₂e/km to six
      places with g/km beside, and table 3 is per vehicle and per km. With default shares, table 9
      can separate the battery only.
  data_quality:
    clause: 附录 AD、A.4
    zh: 规程未给出 DQR 的算法。每个因子按时间、技术、地理代表性各评 1 至 5 分并取平均，再按排放量加权。初级数据占比按排放量计，包括企业清单的活动数据和认证值。舍去项按企业的估算值核对取舍准则。
    en: >-
      The protocol does not define DQR. Each factor's grades of 1 to 5 for time, technology and place
      are averaged, then weighted by emissions, as is the share of primary data, which counts an
      inventory's quantities and certified figures. What is cut off is held to the rule by the maker's
      own estimate.
  cycle_events:
    clause: 表 5.1、B.3.1
    zh: 高于 1 Hz 的记录按秒平均。起步和停车从车速中识别：低于 {dyno_cycle.rest_kmh} km/h 为静止，与该次最高车速相差 {dyno_cycle.top_within_kmh} km/h 以内为达到最高车速。表 5.1 中“292，36.0”一行是笔误。
    en: >-
      A log faster than 1 Hz is averaged by the second. Launches and stops are found from speed: under
      {dyno_cycle.rest_kmh} km/h is rest, and within {dyno_cycle.top_within_kmh} km/h of a launch's
      highest is its top speed. Table 5.1's row
      "292, 36.0" is a misprint.
  pedal_mean:
    clause: 式 B.2
    zh: 式中 0.1 s 的步长与 1 Hz 的数据不符。每次起步取从加速度首次达到目标值 {dyno_cycle.pulling_pct}% 到首次达到最高车速（含两端）的踏板位置的算术平均，再取各次的平均。
    en: >-
      Its step of 0.1 s does not fit 1 Hz data. Each launch is the plain mean of the pedal from the
      first second at {dyno_cycle.pulling_pct}% of the target acceleration to the first at top speed, inclusive; the
      indicator is the mean of all launches.
  brake_mean:
    clause: 式 B.3 至 B.5
    zh: 只有第 {dyno_cycle.scored_stops.*} 次停车静止满 {dyno_cycle.cooling_s} s。各取停稳之后 {dyno_cycle.cooling_s} 个采样点的近端、远端平均温度，再取各次的平均，不作修约。
    en: >-
      Only stops {dyno_cycle.scored_stops.*} last {dyno_cycle.cooling_s} s. Each gives the
      near-and-far mean of the {dyno_cycle.cooling_s} seconds after the first at rest, and the
      indicator is the unrounded mean of those.
  transition_cycle:
    clause: C.3.2.3、C.4
    zh: REEC 首次小于 {range_tests.reec_limit} 的循环只用于确认结束，不计入。电量消耗循环里程先修约到整公里，平均油耗不修约，EAER 最后修约；电量保持油耗取低温试验值。
    en: >-
      The first cycle with REEC under {range_tests.reec_limit} only confirms the end. The distance before it goes to whole
      km, mean fuel use stays unrounded, and EAER is rounded last. The charge-sustaining figure is the
      cold test's.
  range_logs:
    clause: D.2.6、D.2.7、D.3.3、C.2.6
    zh: 由记录求续航时，把每秒车速累加为里程。记录须从静止开始、以静止结束，不含车辆不可能做到的车速变化；常温和低温记录须是重复的 WLTC 循环（每 1,800 s 约 23.27 km），容差由发布机构规定。升温时间从记录开始算到乘员舱达到 {range_tests.warm_c} ℃ 且不随即回落；始终未达到的，取记录时长。乘员舱在该时间内不可能达到的读数视为传感器故障。
    en: >-
      A range from a log is the sum of each second's speed. The log starts and ends at rest, and
      holds no change of speed that a car cannot make. An ambient or cold log repeats the WLTC, about
      23.27 km in each 1,800 s; the tolerances are the publisher's. Warm-up runs from the log's start
      until the cabin reaches {range_tests.warm_c} °C and does not fall straight back, or to its end if it never does.
      A reading that no cabin could reach in the time is a faulty sensor.

# Schedules 3 to 5, the factors, are in common/factor_sets.calcp-2021.yaml.
id: "2021"
factors: calcp-2021
title: 中国汽车低碳行动计划研究报告（2021）
author: 中汽数据有限公司

results: {clause: 附表 7, sales_year: 2020, cycle: NEDC, places: 1}
lifetime: {clause: 3.1.1.1, km: 150000}
rounding: {clause: "3.2", places: 2}
combustion: {clause: 式 16, kgco2e_per_l: {gasoline: 2.37, diesel: 2.60}}
coal: {clause: 附表 4、5, kinds: [anthracite, bituminous_coal, lignite, cleaned_coal, other_washed_coal, briquettes]}
# Ours, not the report's. A larger gap must be confirmed.
mass_check: {within_pct: 5}
tyres: {clause: 式 7、11, fitted: 5, changed_at_a_time: 4}
changes:
  clause: 附表 2
  parts: {tyres: 2, lead_acid: 2}
  fluids: {lubricant: 29, brake_fluid: 2, coolant: 2, refrigerant: 1, washer_fluid: 14}
  in_a_bev: {lubricant: 8}
  refrigerant_escapes: 1

size_classes:
  clause: 附表 6
  bodies:
    hatchback:
      A00: {wheelbase_mm: {most: 2450}, length_mm: {most: 3750}}
      A0: {wheelbase_mm: {least: 2350, most: 2600}, length_mm: {least: 3750, most: 4400}}
      A: {wheelbase_mm: {least: 2600, most: 2750}, length_mm: {least: 4200, most: 4700}}
      B: &b {wheelbase_mm: {least: 2700, most: 2900}, length_mm: {least: 4700, most: 5000}}
      C: &c {wheelbase_mm: {least: 2850, most: 3150}, length_mm: {least: 4950, most: 5150}}
    saloon:
      A00: {wheelbase_mm: {most: 2450}, length_mm: {most: 4200}}
      A0: {wheelbase_mm: {least: 2350, most: 2600}, length_mm: {least: 4100, most: 4500}}
      A: {wheelbase_mm: {least: 2600, most: 2750}, length_mm: {least: 4350, most: 4750}}
      B: *b
      C: *c
    suv:
      A0: {wheelbase_mm: {most: 2650}, length_mm: {most: 4350}}
      A: {wheelbase_mm: {least: 2600, most: 2750}, length_mm: {least: 4350, most: 4750}}
      B: {wheelbase_mm: {least: 2750, most: 2900}, length_mm: {least: 4700, most: 5000}}
      C: {wheelbase_mm: {least: 2900}, length_mm: {least: 5000}}
    mpv:
      A0: {wheelbase_mm: {most: 2800}, length_mm: {most: 4600}}
      A: {wheelbase_mm: {least: 2800, most: 2900}, length_mm: {least: 4600, most: 4800}}
      B: {wheelbase_mm: {least: 2900}, length_mm: {least: 4800}}

top_lists:
  clause: 4.1.1.3
  longest: 10
  shortest: 4
  bodies: {轿车: saloon, SUV: suv, MPV: suv}

fleet:
  clause: "3.4"
  base_year: 2020
  last_year: 2060
  oldest_age: 15
  # Shown beside our results. The model never reads them.
  reported:
    - {scenario: current, measure: total_mt, year: 2020, value: 670, clause: "4.3"}
    - {scenario: current, measure: fuel_cycle_pct, year: 2020, value: 74, clause: "4.3"}
    - {scenario: current, measure: stock_million, year: 2050, value: 410, clause: "5.1"}
    - {scenario: current, measure: sales_million, year: 2050, value: 36, clause: "5.1"}
    - {scenario: current, measure: peak_mt, value: 810, clause: 5.4.4.2}
    - {scenario: current, measure: peak_year, value: 2029, clause: 5.4.4.2}
    - {scenario: current, measure: fuel_cycle_peak_mt, value: 630, clause: 5.4.1}
    - {scenario: current, measure: fuel_cycle_peak_year, value: 2028, clause: 5.4.1}
    - {scenario: current, measure: fuel_cycle_mt, year: 2060, value: 110, clause: 5.4.1}
    - {scenario: current, measure: vehicle_cycle_mt, year: 2043, value: 190, clause: 5.4.2}
    - {scenario: current, measure: bev_stock_pct, year: 2060, value: 73, clause: 5.2.2.2}
    - {scenario: current, measure: bev_cut_pct, year: 2060, value: 82.5, clause: "5.3"}
    - {scenario: moderate, measure: fuel_cycle_peak_mt, value: 580, clause: 5.4.1}
    - {scenario: moderate, measure: fuel_cycle_peak_year, value: 2026, clause: 5.4.1}
    - {scenario: moderate, measure: bev_stock_pct, year: 2060, value: 80, clause: 5.2.2.2}
    - {scenario: moderate, measure: bev_cut_pct, year: 2060, value: 87.6, clause: "5.3"}
    - {scenario: enhanced, measure: fuel_cycle_peak_mt, value: 570, clause: 5.4.1}
    - {scenario: enhanced, measure: fuel_cycle_peak_year, value: 2025, clause: 5.4.1}
    - {scenario: enhanced, measure: bev_stock_pct, year: 2060, value: 81, clause: 5.2.2.2}
    - {scenario: enhanced, measure: bev_cut_pct, year: 2060, value: 90.0, clause: "5.3"}

readings:
  as_printed:
    clause: 附表 7
    zh: 各车型的输入数据没有公开，因此结果照录，不作复算，也不换算为 C-AHI 星级。
    en: The inputs are not public, so the results are shown as printed, and never get C-AHI stars.
  top_lists:
    clause: 4.1.1.3
    zh: 榜单由附表 7 重新排出，与报告正文的榜单不一致之处以附表为准。MPV 计入 SUV；不足四款车型的组不列榜；并列者名次相同。
    en: >-
      The lists are ranked afresh from schedule 7, which stands where the report's own lists differ.
      MPVs count as SUVs, a group of fewer than four has no list, and ties share a place.
  needs_volumes:
    clause: 式 18
    zh: 附表 7 没有产量，所以这里只给出各企业车型的范围和中位数。这不是企业平均碳排放。
    en: >-
      Schedule 7 has no volumes, so this is only the range and median of each maker's models.
      It is not the enterprise average.
  listed_models:
    clause: 式 18
    zh: 平均值只含给出产量且已发布的车型，各车型取保留一位小数的结果。单位是 gCO₂e/km。
    en: >-
      An average covers the models on this site that have a volume, each at its figure to one place.
      Its unit is gCO₂e/km.
  per_km:
    clause: "3.2"
    zh: 各公式的结果保留两位小数后相加，再除以寿命里程；单位里程结果与附表 7 一样保留一位小数。
    en: >-
      Each formula's result is rounded to two places before they are added and divided by the
      lifetime distance. The figure per km has one place, as in schedule 7.
  pack_per_kwh:
    clause: 附表 3
    zh: 电池包因子按每 kWh 计，不按单位栏所印的每 kg 计。
    en: A battery pack's factor is per kWh, although the unit column says per kg.
  battery_materials:
    clause: 式 5、6
    zh: 清单列出动力电池材料的，按材料计算，不再按容量计算。
    en: Where the inventory lists the traction battery's materials, they stand in for its capacity.
  default_production:
    clause: 附表 3
    zh: 清单未给出生产能耗的，整车生产按每辆 {factors.production.rows.vehicle.factor} kgCO₂e 计。
    en: Where the inventory gives no plant energy, production is {factors.production.rows.vehicle.factor} kgCO₂e for the vehicle.
  plant_fuels:
    clause: 式 9
    zh: 燃烧因子取含碳量 × 氧化率 × 44/12。各种煤都取附表 4 中“煤”的生产因子。报告没有给出密度，以升计的汽油和柴油按式 16 的转换系数计燃烧排放。
    en: >-
      Burning is carbon content × oxidation rate × 44/12. Every kind of coal takes schedule 4's supply
      factor for coal. No density is given, so litres of petrol or diesel burn at formula 16's factors.
  tyre_changes:
    clause: 式 11
    zh: 更换的四条轮胎按随车轮胎的平均重量和材料计。
    en: The four replacement tyres have the mean mass and materials of those supplied with the car.
  refrigerant:
    clause: 式 13
    zh: 制冷剂按全球增温潜值计一次（逸散），再按材料因子计一次（补充）。报告没有给出潜值，由清单提供。
    en: >-
      Refrigerant counts once at its GWP, for its escape, and once at its material factor, for the
      refill. The report prints no GWP, so the inventory gives it.
  range_extender:
    clause: 式 15、17
    zh: 增程式车辆按插电式混合动力车计算。
    en: A range extender is worked out as a plug-in hybrid.
  size_class:
    clause: 附表 6
    zh: MPV 的长度一行向左错印了一列。长度与轴距不符时以轴距为准；两个级别都符合时取较小者。未注明两厢的轿车按三厢计。
    en: >-
      The MPV length row is printed one column too far left. Where length and wheelbase disagree,
      wheelbase decides; of two classes that fit, the smaller. A car is a saloon unless called a hatchback.
  fleet_inputs:
    clause: "5.2"
    zh: 情景参数大多只见于报告的插图，我们没有这些图。正文给出的照用，能由其单车数字（4.1、5.3）推算的写明算式，其余均标为假设。保有量预测是输入；报告的车队排放只用于对照，从不作为输入。
    en: >-
      Most scenario inputs are only in the report's figures, which we lack. Those in its text are used,
      with those that follow from its figures for one car (4.1, 5.3), and every other is marked as an
      assumption. Its forecast of the stock is an input; its fleet's emissions never are.
  fleet_arithmetic:
    clause: "4.1.1.2、5.3"
    zh: >-
      算式中，150 把 g/km 换算为每辆车的 kg；28.57、31.35 和 6.35 是每百公里一升汽油、一升柴油和一度电的 g/km，23.7 是汽油燃烧的部分。推算用到假设的，在来源中注明。
    en: >-
      In the arithmetic, 150 turns g/km into kg for one car. A litre of petrol per 100 km is 28.57 g/km
      (23.7 from burning), a litre of diesel 31.35, and a kWh 6.35. A derived figure names any assumption that it takes.
  fleet_survival:
    clause: 式 20、22
    zh: 上一年车龄为 a−1 的车辆，按车龄 a 的生存率存活。生存曲线取威布尔分布。
    en: Cars that were a−1 years old last year survive at the rate for age a. The curve is a Weibull.
  fleet_sum:
    clause: 式 23
    zh: 式中漏了除以 100。15 岁一档包含所有更老的车辆。每辆车保持其销售年份的能耗，当年新车不计燃料周期。
    en: >-
      It lacks a division by 100. Age 15 holds every older car. A car keeps the consumption of the year
      it was sold, and has no fuel cycle in that year.
  fleet_levers:
    clause: 5.2.2
    zh: 减排量以各项措施都停在 2020 年水平为基准。措施之间相互影响，所以按报告的顺序和相反的顺序各逐项加入一次，取两次的平均值。
    en: >-
      A saving is against every lever staying as in 2020. Levers interact, so they are added one by one,
      in the report's order and then in reverse, and each is credited with the mean of the two.
  fleet_per_km:
    clause: "5.3"
    zh: 新车的单位里程碳排放，整个寿命里程都按销售当年的能源因子计。
    en: A new car's figure per km takes the energy factors of its year of sale for its whole life.

# Every number of the green-design standard, with its clause. Its text bears no code or year, and it
# gives no emission factors: the defaults are those in common/factor_sets.calcp-2021.yaml.
id: "1"
factors: calcp-2021
title:
  zh: 绿色设计产品评价技术规范 纯电动乘用车
  en: Technical specification for green-design product assessment — Battery electric passenger cars

# One with a `bound` is a figure; the others are met or not, and `asks` sums each up in our words.
# `plausible` is ours, and catches slips of unit.
criteria:
  pollution:
    {group: basic, clause: 4.1.1, name: 污染物排放与事故记录, en: Pollution and accident record, asks: {
      zh: 排放浓度和总量均达标，三年内没有重大质量、安全或环境事故,
      en: "Discharges within limits and quotas; no major quality, safety or environmental accident in three years"}}
  management_systems:
    {group: basic, clause: 4.1.2, name: 管理体系, en: Management systems, asks: {
      zh: 环境、能源、质量和职业健康安全四个体系均在运行（GB/T 24001、23331、19001、28001 或等同标准）,
      en: "Environment, energy, quality, and health and safety (GB/T 24001, 23331, 19001 and 28001, or equal)"}}
  energy_meters:
    {group: basic, clause: 4.1.3, name: 能源计量器具, en: Energy metering, asks: {
      zh: 配备情况符合 GB 17167, en: Meters as GB 17167 asks}}
  approval:
    {group: basic, clause: 4.1.4, name: 产品公告与 3C 证书, en: Product approval, asks: {
      zh: 持有 3C 证书；国产车还须列入产品公告,
      en: "A CCC certificate and, if made in China, a place in the official product announcement"}}
  solid_waste:
    {group: basic, clause: 4.1.5, name: 固体废弃物管理, en: Solid waste, asks: {
      zh: 专门存放，减量、利用并妥善处置；危险废物交专门机构,
      en: "Stored apart, reduced, reused and safely disposed of; hazardous waste goes to a specialist"}}
  banned_practices:
    {group: basic, clause: 4.1.6, name: 不使用淘汰或禁用技术, en: Nothing banned, asks: {
      zh: 技术、工艺、设备和物质均不在淘汰或禁止之列,
      en: "No technology, process, equipment or substance that is phased out or banned"}}
  battery_take_back:
    {group: basic, clause: 4.1.7, name: 动力蓄电池回收渠道, en: Battery take-back, asks: {
      zh: 有回收本企业废旧动力蓄电池的渠道, en: A channel for taking back spent traction batteries}}

  hazard_free: {group: resources, clause: 表 1, name: 不含有害物质的材料比例, en: Materials free of hazardous substances, bound: least, limit: 85, unit: "%", method: GB/T 30512, plausible: [0, 100]}
  early_compliance: {group: resources, clause: 表 1, name: 提前达标的豁免零部件比例, en: Exempt parts that comply early, bound: least, limit: 60, unit: "%", method: GB/T 30512, plausible: [0, 100]}

  electricity: {group: energy, clause: 表 1, name: 百公里电耗, en: Electricity use, bound: most, unit: kWh/100km, method: GB/T 18386, plausible: [4, 50]}
  ghg_report: {group: energy, clause: 表 1, name: 企业温室气体排放报告, en: The maker's greenhouse gas report, method: GB/T 32150, asks: {zh: 须提交, en: Required}}

  exterior_noise: {group: environment, clause: 表 1, name: 车外噪声, en: Pass-by noise, bound: most, limit: 70, unit: dB(A), method: GB 1495, plausible: [30, 120]}
  recyclability: {group: environment, clause: 表 1, name: 可再利用率, en: Recyclability, bound: least, limit: 85, unit: "%", method: GB/T 19515, plausible: [10, 100]}
  recoverability: {group: environment, clause: 表 1, name: 可回收利用率, en: Recoverability, bound: least, limit: 95, unit: "%", method: GB/T 19515, plausible: [10, 100]}
  recycling_report: {group: environment, clause: 表 1, name: 可再利用率和可回收利用率核算报告, en: The report on those two rates, method: GB/T 19515, asks: {zh: 须提交, en: Required}}

  interior_noise: {group: product, clause: 表 1, name: 车内噪声（60 km/h 匀速）, en: Cabin noise at 60 km/h, aliases: [车内噪声], bound: most, limit: 60, unit: dB(A), method: GB/T 18697, plausible: [30, 120]}
  benzene: {group: product, clause: 表 1, name: 车内空气：苯, en: "Cabin air: benzene", aliases: [苯], bound: most, limit: 0.055, unit: mg/m³, method: HJ/T 400, plausible: [0, 2]}
  toluene: {group: product, clause: 表 1, name: 车内空气：甲苯, en: "Cabin air: toluene", aliases: [甲苯], bound: most, limit: 0.55, unit: mg/m³, method: HJ/T 400, plausible: [0, 10]}
  xylene: {group: product, clause: 表 1, name: 车内空气：二甲苯, en: "Cabin air: xylene", aliases: [二甲苯], bound: most, limit: 0.75, unit: mg/m³, method: HJ/T 400, plausible: [0, 10]}
  ethylbenzene: {group: product, clause: 表 1, name: 车内空气：乙苯, en: "Cabin air: ethylbenzene", aliases: [乙苯], bound: most, limit: 0.75, unit: mg/m³, method: HJ/T 400, plausible: [0, 10]}
  styrene: {group: product, clause: 表 1, name: 车内空气：苯乙烯, en: "Cabin air: styrene", aliases: [苯乙烯], bound: most, limit: 0.13, unit: mg/m³, method: HJ/T 400, plausible: [0, 2]}
  formaldehyde: {group: product, clause: 表 1, name: 车内空气：甲醛, en: "Cabin air: formaldehyde", aliases: [甲醛], bound: most, limit: 0.1, unit: mg/m³, method: HJ/T 400, plausible: [0, 2]}
  acetaldehyde: {group: product, clause: 表 1, name: 车内空气：乙醛, en: "Cabin air: acetaldehyde", aliases: [乙醛], bound: most, limit: 0.15, unit: mg/m³, method: HJ/T 400, plausible: [0, 2]}
  acrolein: {group: product, clause: 表 1, name: 车内空气：丙烯醛, en: "Cabin air: acrolein", aliases: [丙烯醛], bound: most, limit: 0.025, unit: mg/m³, method: HJ/T 400, plausible: [0, 1]}
  emf_charging: {group: product, clause: 表 1, name: 电磁防护裕量：充电, en: "Electromagnetic headroom: charging", bound: least, limit: 12, unit: dB, method: GB/T 37130-2018, plausible: [-60, 120]}
  emf_cruising: {group: product, clause: 表 1, name: 电磁防护裕量：匀速行驶, en: "Electromagnetic headroom: cruising", bound: least, limit: 12, unit: dB, method: GB/T 37130-2018, plausible: [-60, 120]}
  emf_accelerating: {group: product, clause: 表 1, name: 电磁防护裕量：急加减速, en: "Electromagnetic headroom: hard acceleration and braking", bound: least, limit: 12, unit: dB, method: GB/T 37130-2018, plausible: [-60, 120]}
  capacity_500: {group: product, clause: 表 1, name: 500 次循环后容量保持率, en: Battery capacity after 500 cycles, bound: least, limit: 92, unit: "%", method: GB/T 31484-2015, plausible: [10, 120]}
  capacity_1000: {group: product, clause: 表 1, name: 1000 次循环后容量保持率, en: "Battery capacity after 1,000 cycles", bound: least, limit: 84, unit: "%", method: GB/T 31484-2015, plausible: [10, 120]}

  life_cycle: {group: life_cycle, clause: 表 3, name: 生命周期全球变暖潜势, en: Life-cycle global warming potential, aliases: [GWP], bound: most, unit: gCO₂e/km, plausible: [30, 1500]}

# kWh/100km at most: slope × kerb mass + intercept.
electricity:
  clause: 表 1
  bands:
    - {up_to_kg: 1000, slope: 0.01134, intercept: 0.405}
    - {up_to_kg: 1600, slope: 0.00972, intercept: 2.025}
    - {slope: 0.00405, intercept: 11.097}

size_classes:
  clause: 表 2
  bodies:
    hatchback:
      A00: {wheelbase_mm: {most: 2450}, length_mm: {most: 3750}}
      A0: {wheelbase_mm: {least: 2350, most: 2600}, length_mm: {least: 3750, most: 4400}}
      A: {wheelbase_mm: {least: 2600, most: 2750}, length_mm: {least: 4200, most: 4700}}
      B: &b {wheelbase_mm: {least: 2750, most: 2900}, length_mm: {least: 4700, most: 5000}}
      C: &c {wheelbase_mm: {least: 2850, most: 3100}, length_mm: {least: 4950, most: 5150}}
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
      C: {wheelbase_mm: {least: 2900}, length_mm: {least: 4950, most: 5150}}
    mpv:
      A0: {wheelbase_mm: {most: 2800}, length_mm: {most: 4600}}
      A: {wheelbase_mm: {least: 2800, most: 2900}, length_mm: {least: 4600, most: 4800}}
      B: {wheelbase_mm: {least: 2900}, length_mm: {least: 4800}}
gwp_limits:
  clause: 表 3
  g_per_km: {A00: 210, A0: 258, A: 279, B: 322, C: 329}

high_risk_parts:
  clause: 附录 A
  may_be_absent: false
  rows:
    A1: {name: 左前制动油管, en: Front left brake pipe}
    A2: {name: 左外后视镜, en: Left door mirror}
    A3: {name: 冷凝器总成, en: Condenser}
    A4: {name: 左前车门限位器, en: Front left door check}
    A5: {name: 左前门内饰板, en: Front left door trim}
    A6: {name: 左前车门锁, en: Front left door lock}
    A7: {name: 驾驶员座椅靠背骨架, en: Driver's seat back frame}
    A8: {name: 驾驶员侧安全带卡扣, en: Driver's belt buckle}
    A9: {name: 驾驶员侧安全带卷收器, en: Driver's belt retractor}
    A10: {name: 左遮阳板, en: Left sun visor}
    A11: {name: 轮速传感器（左或右）, en: Wheel speed sensor, aliases: [轮速传感器]}
# `exemption` is the item of GB/T 30512's list.
exempt_parts:
  clause: 附录 B
  rows:
    B1: {name: 驱动电机控制单元（主板）, en: Motor controller board, aliases: [驱动电机控制单元], material: PCB焊料, exemption: 9}
    B2: {name: 铝车轮, en: Aluminium wheel, substitute: 支架, material: 铝材, exemption: 2}
    B3: {name: 气门嘴, en: Tyre valve, material: 铜合金, exemption: 3}
    B4: {name: 启动用蓄电池, en: Starter battery, material: 电极, exemption: 5}
    B5: {name: 减震器, en: Shock absorber, aliases: [减振器], material: 金属, exemption: 6}
    B6: {name: 电动摇窗机控制开关, en: Window switch, substitute: 安全气囊控制器, material: 电控板（PCB板）引脚焊锡, exemption: 9}
    B7: {name: 中央电器控制单元, en: Body control unit, material: 玻璃或陶瓷, exemption: 11}
    B8: {name: 驾驶员座椅针织护套, en: Driver's seat cover, substitute: 安全带织物, material: 织物, exemption: 23}
    B9: {name: BDU配电盒, en: Battery disconnect unit, substitute: PDU配电盒, material: PCB焊料, exemption: 9}
    B10: {name: 组合开关, en: Column switch, material: 玻璃或陶瓷基电气部件, exemption: 11}

life: {clause: C.2.1, km: 150000, years: 10}
cut_off: {clause: C.2.3, solid_waste_pct: 1}
driving: {clause: 表 A.10, real_world_pct: 35, charging_loss_pct: 12}
# `times` is our reading of each interval over the car's life.
changes:
  clause: 表 A.11
  rows:
    tyre: {every_km: 50000, times: 2}
    lead_battery: {times: 2}
    traction_battery: {times: 0}
    lubricant: {every_km: 5000, times: 29}
    brake_fluid: {every_km: 50000, times: 2}
    coolant: {every_km: 50000, times: 2}
    refrigerant: {times: 1}
    washer_fluid: {every_km: 10000, times: 14}
  # Our reading, for a maker that gives no escape. Table A.13 has no refrigerant; C.4.1 names IPCC 2013.
  escape: {charges: 1, gas: HFC-134a, gwp: 1300, source: IPCC 2013 GWP 100a}
gases:
  clause: 表 A.13
  rows:
    CO2: {name: CO₂, en: Carbon dioxide, factor: 1, unit: kg, aliases: [二氧化碳, CO2逸散]}
    CH4: {name: CH₄, en: Methane, factor: 25, unit: kg, aliases: [甲烷]}
    N2O: {name: N₂O, en: Nitrous oxide, factor: 296, unit: kg, aliases: [氧化亚氮]}
    SF6: {name: SF₆, en: Sulphur hexafluoride, factor: 22200, unit: kg, aliases: [六氟化硫]}

# The rest is not the standard's.
combustion: {clause: 式 16, kgco2e_per_l: {gasoline: 2.37, diesel: 2.60}}
coal: {clause: 附表 4、5, kinds: [anthracite, bituminous_coal, lignite, cleaned_coal, other_washed_coal, briquettes]}
# The names in tables A.3 to A.5 that CALCP's schedule 3 has under another.
counts_as:
  aluminium: [变形铝合金, 铸造铝合金, Wrought aluminum, Cast aluminum]
  graphite: [石墨/碳, Graphite/Carbon]
  thermoplastic: [塑料, Plastic]
places: {emissions: 3, g_per_km: 2, share: 2}
# The least and most that the listed materials may weigh, against the stated mass.
mass_balance_pct: [95, 105]
# The least and most that any such car can have. They catch slips of unit.
plausible:
  curb_mass_kg: [400, 4500]
  length_mm: [2000, 6500]
  wheelbase_mm: [1400, 4200]
  battery_kwh: [5, 300]
  battery_mass_kg: [30, 1500]
# Our judgement of figures against each other. Outside `possible` is an error, and outside `usual`
# must be confirmed. consumption_pct is electricity use as a share of the battery's capacity over
# the range.
ratios:
  battery_wh_per_kg: {possible: [15, 600], usual: {all: [55, 280]}}
  consumption_pct: {possible: [30, 500], usual: {all: [80, 220]}}
  wheelbase_pct: {possible: [35, 90], usual: {all: [52, 73]}}
# Our judgement of the least that a reviewer need not check. These never enter a result: a pass that
# would fail at these values draws a warning. The first three are kgCO2e for each kg.
cautious:
  materials_per_kg: 5  # of the car less its batteries, fluids and tyres
  freight_per_kg: 0.05  # of the car
  replacements_per_kg: 0.2  # of the car
  battery_wh_per_kg: 100  # a pack's mass beyond this counts as the car's
  refrigerant_kg: 0.5
  # kgCO2e/kg for a material that only its maker gives a factor for: by a word in its name, or else
  factors: {电子: 85, 电路: 85, electronic: 85, circuit: 85}
  other_factor: 3

readings:
  verdict:
    clause: 6 a)、6 b)
    zh: 七项基本要求、表 1 的每项指标和生命周期评价全部符合才通过，500 次和 1000 次循环两项都须达到。缺少结果或证明材料的项目为“无法判定”，不算符合；只要有一项不符合，结论即为未通过。
    en: A pass needs all seven basic requirements, every indicator of table 1 (both battery tests among them) and the life-cycle assessment. An item without its result or evidence is not determined, and never met. One failed item fails the car.
  base_period:
    clause: 5.2.2
    zh: 与基期的比较只作说明，不影响结论；没有基期数据的项目注明未提供。
    en: The change against the base period is reported and decides nothing. An item with no base figure says so.
  high_risk:
    clause: 表 1、附录 A
    zh: 同名材料算作一种，在各零部件中都不含有害物质才计为不含。清单中的零部件未列全时不计算比例；附录 A 没有替代的规定，标为无此零部件的视为未作答。
    en: Materials of one name are one kind, which is free only if it is free in every part. No share is worked out until every listed part is answered for; annex A provides for no absent part, so one marked absent is not answered.
  exempt:
    clause: 表 1、附录 B
    departs: true
    zh: 表注以零部件数除以材料种类数；这里以提前达标的零部件数除以附录 B 的零部件数。车上没有且无替代的零部件不计为提前达标。
    en: The note divides parts by kinds of material. We count parts over the parts of annex B. One that the car lacks, with no substitute, does not count as early.
  size_class:
    clause: 表 2、表 3
    zh: 级别的范围互有重叠：取车长和轴距都符合的级别，否则按轴距；有两个时取限值较严的。三厢车 B、C 级的车长同两厢车。表 3 的限值必须达到。
    en: Classes overlap. We take the one that fits both length and wheelbase, else the wheelbase's; of two, the stricter. Saloons of class B and C share the hatchbacks' lengths. The limits of table 3 are mandatory.
  beyond_table:
    clause: 表 2
    zh: 轴距超出表中最大范围的轿车按最高级别。
    en: A car whose wheelbase is beyond the table takes its largest class.
  inventory:
    clause: 5.2.5、6 b)、C.3.2、C.4.4
    zh: 五类材料清单齐全，冲压、焊接、涂装、总装和动力蓄电池生产都有数据，且各行注明数据和因子的来源，生命周期评价才算完整；清单不全而结果已超过限值的，为不符合。结果四舍五入到两位小数后与限值比较。
    en: The assessment is complete with all five lists of materials, data for stamping, welding, painting, assembly and the battery's making, and a source for each line and factor. An incomplete one that is already over the limit fails. The result is rounded to 2 places, and then held against the limit.
  factors:
    clause: C.3、表 A.13
    zh: 标准没有给出排放因子。企业未提供的，取《中国汽车低碳行动计划研究报告（2021）》（CALCP 2021）附表 3、附表 4 的缺省值，燃料的燃烧也按该报告计算。GWP 按标准所列（CH₄ {gases.rows.CH4.factor}，N₂O {gases.rows.N2O.factor}）。
    en: The standard gives no emission factors. The defaults are schedules 3 and 4 of the China Automobile Low Carbon Action Plan report (CALCP 2021), which also gives the burning of fuels. GWP values stand as printed (CH₄ {gases.rows.CH4.factor}, N₂O {gases.rows.N2O.factor}).
  pack:
    clause: C.3.2.5
    zh: 没有动力蓄电池的材料清单时，按容量乘以电池包的缺省因子计算，该因子视为已含电池的生产。缺省值不能代替 5.2.5 要求的清单，不能据此通过。
    en: With no list of its materials, the traction battery counts as its capacity times the default pack factor, which is taken to include its making. It is no substitute for the lists of 5.2.5, so the car cannot pass on it.
  production:
    clause: C.3.2.5
    zh: 没有整车生产的现场数据时，取 CALCP 2021 附表 3 的每辆车缺省值。缺省值不能代替 5.2.5 要求的数据收集表，不能据此通过。
    en: With no data from the plant, making the car takes the default for one vehicle in schedule 3 of CALCP 2021. It is no substitute for the data sheets of 5.2.5, so the car cannot pass on it.
  electricity:
    clause: 表 A.10
    zh: 使用阶段的用电量为公告电耗 × (1 + {driving.real_world_pct}%) ÷ (1 − {driving.charging_loss_pct}%)，行驶 {life.km} km。
    en: Electricity in use is the announced consumption × (1 + {driving.real_world_pct}%) ÷ (1 − {driving.charging_loss_pct}%), over {life.km} km.
  changes:
    clause: 表 A.11
    zh: 在 {life.km} km 内，轮胎更换 {changes.rows.tyre.times} 次，刹车液 {changes.rows.brake_fluid.times} 次，冷却液 {changes.rows.coolant.times} 次，润滑剂 {changes.rows.lubricant.times} 次，洗涤液 {changes.rows.washer_fluid.times} 次。制冷剂按补充 {changes.rows.refrigerant.times} 次的生产排放计；企业未给出逸散的，按 {changes.escape.charges} 次充注量的 {changes.escape.gas} 全部逸散计。
    en: Over {life.km} km tyres are changed {changes.rows.tyre.times} times, brake fluid {changes.rows.brake_fluid.times}, coolant {changes.rows.coolant.times}, lubricant {changes.rows.lubricant.times} and washer fluid {changes.rows.washer_fluid.times}. The refrigerant's {changes.rows.refrigerant.times} refill counts as a material; where the maker gives no escape, {changes.escape.charges} charge of {changes.escape.gas} escapes.

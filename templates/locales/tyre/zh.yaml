tyre:
  nav: 轮胎
  title: 轮胎碳足迹
  lead: 一条轮胎从材料、生产、分销到行驶和废弃的温室气体排放。其中最大的部分，通常是车辆为克服它的滚动阻力而多用的油或电。
  rule: 只有轮胎类别、规格、负荷能力、使用场景、系统边界、数据收集方法、次级数据和计算方法都相同的轮胎才能比较。
  basis_note: 依据 {code} 核算，与整车评级的数字口径不同。
  group: 可比组 {n}：{size} · {load} t · {kind}
  apart: {edition: "版本 {edition}", omitted: "未计入{names}", whole: 无缺项, data: "数据来源与情景参数：第 {n} 套"}
  column: {name: 轮胎, size: 规格, kind: 类别与场景, unit: 单位, group: 本批次内的可比组}
  group_note: 组内按碳足迹从低到高排列；不同组之间不可比。
  ungrouped: 其他轮胎
  ungrouped_note: 这些轮胎在本站没有可比的对象，结果见各自的页面。
  place: 碳足迹在 {n} 款可比的轮胎中从低到高排第 {place}
  alone: 本站没有规格、负荷能力和核算口径都与它相同的轮胎，因此不作比较
  no_use: 只含材料和生产，不含通常排放最多的使用阶段
  electric: 按标准，电驱动部分也用内燃机的效率计算；若改用纯电动的效率，结果为 {figure} {unit}
  peers: 可比的轮胎（{unit}）
  all: 全部轮胎
  about: 这条轮胎
  stage_table: 每条轮胎各阶段的排放量
  unit: {full: "kgCO₂e/1,000 km", gate: kgCO₂e/条}
  footprint: {full: 全生命周期碳足迹, gate: 从摇篮到大门（材料与生产）}
  boundary: {gate: 摇篮到大门}
  class: {passenger: 轿车轮胎, light_truck: 轻型载重轮胎, heavy: 重型载重轮胎}
  scenario: {fuel: 燃油车, bev: 纯电动车, phev: 插电式混合动力车}
  stage: {materials: 材料生产, production: 轮胎生产, distribution: 分销, use: 使用, waste: 生命末期}
  basis:
    inventory: 企业清单
    mixed: 企业清单与标准的缺省值
    default: 标准的缺省比例
    modelled: 轮胎参数与标准的情景
    declared: 企业给出的阶段合计
    omitted: 未提供，未计入
  omission:
    inbound: 材料运输
    distribution: 分销运输
    incineration: 焚烧
    landfill: 填埋
    waste_transport: 废旧轮胎运输
  fact:
    mass_kg: 质量
    rolling_resistance_n_per_kn: 滚动阻力系数
    load_capacity_t: 负荷能力
    outer_diameter_mm: 外直径
    tread_depth_mm: 花纹深度
    life_default: 使用寿命（缺省值）
    life_measured: 使用寿命（实测）
    fuel: 场景所用燃油
worked_out:
  footprint_per_kg: 每千克轮胎每 1000 km 的碳足迹（kgCO2e）
  tyre_kg_per_t: 每吨负荷能力的轮胎质量（kg）
  tyre_kg_per_m2: 轮胎质量与断面宽度 × 外直径之比（kg/m²）
  contact_pct: 接地宽度占名义断面宽度的比例（%）
  worn_pct: 磨损后与新胎的滚动阻力系数之比（%）
  inertia_pct: 转动惯量与同质量、同外径薄圆环之比（%）
  mass_loss_pct: 磨耗质量占轮胎质量的比例（%）
  materials_per_kg: 每千克轮胎的材料生产阶段排放（kgCO2e）
  production_per_kg: 每千克轮胎的生产阶段排放（kgCO2e）
  distribution_per_kg: 每千克轮胎的分销阶段排放（kgCO2e）
  waste_per_kg: 每千克轮胎的生命末期阶段排放（kgCO2e）

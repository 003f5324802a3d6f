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
  # What each symbol of formulas 8 to 18 means, and what a page adds.
  fact:
    mass_kg: 轮胎质量
    rolling_resistance_n_per_kn: 滚动阻力系数
    load_capacity_t: 负荷能力
    outer_diameter_mm: 外直径
    tread_depth_mm: 花纹深度
    life_km: 使用寿命
    worn_rolling_resistance_n_per_kn: 磨损后滚动阻力系数
    load_pct: 负荷系数
    load_t: 参考负荷
    rim_diameter_mm: 轮辋直径
    wear_indicator_mm: 磨耗标志高度
    tread_length_cm: 胎面长度
    tread_density_g_per_cm3: 胎面胶密度
    contact_width_mm: 接地宽度
    void_ratio: 花纹空隙率
    shoulder_cm: 胎面宽度修正值
    mass_loss_kg: 磨耗质量
    inertia_kg_m2: 转动惯量
    acceleration_m_per_s2: 平均加速度
    force_n: 惯性力
    traction_pct: 驱动工况占比
    efficiency_pct: 动力系统效率
    drivetrain_pct: 传动效率
    recovery_pct: 能量回收效率
    rolling_mj: 滚动阻力能耗
    accelerating_mj: 加速阻力能耗
    utility_factor: 纯电利用系数
    grid_kgco2e_per_kwh: 电力碳足迹因子
    fuel_supply: 燃料生产因子
    fuel_combustion: 燃料燃烧因子
    fuel_density: 燃料密度
    heat_value: 燃料低位发热量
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
# The tyre report. Shared words and the conventions are in ../documents/zh.yaml.
doc:
  column:
    tyre:
      vehicle: 运输工具
      distance: 运输距离
      virgin: 原材料 (kg)
      recycled: 再循环材料 (kg)
      mode: 运输方式
      distance_km: 运输距离 (km)
      process: 过程
      symbol: 符号
      per_tyre: 每条轮胎 (kgCO₂e)
      per_distance: 每 1,000 km (kgCO₂e)
      aspect: 方面
      statement: 企业的说明
      worst_grade: 清单中最差的评分
      basis: 数据依据
      finding: 检查结果
      scenario: 情景
      change: 变化 (%)
    dqr: DQR
  tyre:
    title: 汽车用轮胎产品碳足迹报告
    series: 温室气体 产品碳足迹量化
    heading:
      "1.2": 2. 轮胎产品信息
      "1.4": 4. 委托方与评价方
      "3.1": 1. 功能单位或声明单位
      "3.4": 4. 时间范围和地理范围
      "4.2": 2. 材料生产阶段
      "4.3": 3. 轮胎生产阶段
      "4.4": 4. 分销阶段
      "4.5": 5. 使用阶段
      "4.6": 6. 生命末期阶段
      "4.7": 7. 假设
      "4.8": 8. 分配原则与程序
      "4.9": 9. 特定温室气体排放量和清除量的处理
      "6.1.1": 1.1 完整性和一致性检查
      "6.1.2": 1.2 敏感性和其他情景
      "6.1.3": 1.3 不确定性
      "6.1.4": 1.4 结论和可比性
    table:
      use: 表{n} 使用阶段参数
      stages: 表{n} 轮胎生命周期各阶段碳排放情况
      fit: 表{n} 因子和缺省值的来源及代表性
      quality: 表{n} 数据质量说明
      completeness: 表{n} 完整性检查
      scenarios: 表{n} 其他使用和生命末期情景
      inventory: 表{n} {name}清单
      emissions: 表{n} {name}排放量
    figure:
      boundary: 图1 轮胎产品碳足迹量化系统边界图
      stages: 图2 轮胎各生命周期阶段碳排放分布图（{unit}）
      swings: 图3 主要输入的敏感性（{unit}）
    field:
      name: 轮胎产品名称
      code: 轮胎产品规格型号
      data_collection: 数据收集方法
      quality_certificates: 产品质量证明
      product_rules: 产品种类规则
      commissioned_by: 委托方
      assessed_by: 评价方
      intended_use: 预期用途
      geographic_scope: 地理范围
      exclusions: 排除事项及理由
    summary:
      scope: 从材料生产到生命末期的五个阶段，使用场景为{scenario}，使用寿命 {km} km。
      lifetime: 全生命周期合计
      gate_note: 每条轮胎，材料生产和轮胎生产
      per_kg: 每千克轮胎
      per_kg_note: 摇篮到大门，单条质量 {kg} kg
      cut_off: 企业按取舍准则舍去的项目估计占 {pct}%。
      each: 每条轮胎
    nothing_left_out: 未发现缺项。
    gap:
      total: 只有合计，无法检查是否完整。
      omitted: 未提供数据，未计入：{names}。
      uncarried: 下列材料没有运输数据或只有一部分，所缺的运输未计入：{names}。
      other_cargo: 已计入的运输中，{names}未对应到具体材料，可能含有其中一部分。
      unlisted: 轮胎生产阶段的清单未列出{names}；如有发生，则未计入。
      kind:
        auxiliary: 辅料与废物
        emission: 直接排放
    scope:
      facts: "{kind}，单条质量 {kg} kg。"
      standard: 《{title}》（{code}），以下简称“标准”。
      purpose: 核算本轮胎整个生命周期的温室气体排放，找出主要排放来源，为产品信息披露和减排提供依据。
      purpose_to_gate: 核算本轮胎从原材料到出厂的温室气体排放，找出主要排放来源，为产品信息披露和减排提供依据。
      functional_unit: 功能单位为一条轮胎行驶 1,000 km。使用寿命按 {km} km 计，使用场景为{scenario}。
      declared_unit: 本报告为部分碳足迹，声明单位为一条轮胎。
      cut_off_basis: 按标准 {clause}：
      cut_off_limits: 舍去的单项不超过碳足迹的 {single}%，合计不超过 {all}%。
    # The text of each stage's box in figure 1.
    process:
      materials: "原生材料\n再循环材料\n材料运输"
      production: "炼胶至硫化\n能源与辅料\n直接排放"
      distribution: 运至整车厂或销售地
      use: "滚动阻力能耗\n加速阻力能耗"
      waste: "废旧轮胎运输\n焚烧、填埋"
    data:
      use_is_declared: 使用阶段由申报参数和标准的情景算得，计作申报参数。
      secondary_is_declared: 企业标为次级数据的清单项不计作初级数据，归入申报参数。
      aspect:
        time_grade: 时间跨度
        geography_grade: 地理范围
        technology_grade: 技术范围
        source_grade: 精度与来源可靠性
      note: 注：DQR 是时间、技术、地理代表性和来源可靠性四项评分的平均值，1 为最好；初级数据不得高于 {primary}，次级数据不得高于 {secondary}。清单共 {count} 项，其中 {graded} 项已评价，均在限值之内。各表以未修约的值求和，总计与逐行相加可能有尾差。
    not_graded: 未评价
    data_type: {primary: 初级数据, secondary: 次级数据}
    covers:
      materials: 按标准，本阶段包括原生材料和再循环材料的生产，以及运至轮胎厂。
      production: 按标准，本阶段包括厂内各工序的能源、辅料、废物和直接排放。
      distribution: 按标准，本阶段包括轮胎从工厂运至整车厂或销售地。
      use: 按标准，本阶段包括车辆为克服本轮胎的滚动阻力和惯性而消耗的能量。
      waste: 按标准，本阶段包括废旧轮胎的运输、焚烧和填埋。
    stage_total: 每条轮胎排放 {kg} kgCO₂e。
    inventory:
      outside: 本阶段不在系统边界内。
      route:
        incineration: 轮胎质量的 {pct}% 按焚烧计。
        landfill: 轮胎质量的 {pct}% 按填埋计。
      left_off: 注：清单较长，本表只列排放最大的 {shown} 项；其余 {n} 项已计入本阶段的排放量，明细见计算台账。
      per_tyre: 企业提供的数据已折算到一条轮胎，出具机构未再分配工厂的总量。
      many_legs: 共 {n} 段，见下表
      note_on_materials: 注：因子后的百分数为材料使用系数。运输的活动数据是全程能耗乘以本批货物所占的周转量份额，或本批货物的周转量。
      scenario: 使用场景
      note_on_shares: 注：因子后的百分数是按纯电利用系数分给电力和燃料的份额。
      assumptions: 使用阶段只计车辆为克服本轮胎的滚动阻力和惯性而消耗的能量；滚动阻力系数和轮胎质量取新胎与磨损后的平均值。未给出实测值的参数取标准的缺省值。废旧轮胎中未焚烧或填埋的部分不计负担，也不计减排收益。
      no_assumptions: 本报告不对分销、使用和生命末期作任何假设。
      shared_trips: 与其他货物共用的运输，按标准式（6）以周转量分配全程（含空载返程）的能耗。
      removals: 清单所列的温室气体排放全部计入，不扣除生物碳吸收、碳清除或碳抵消。
      uptake_html: 企业给出的生物源 CO₂ 吸收量为每条轮胎 <b class='unbroken'>{kg} kg</b>，在此单独列示。
    results:
      category: 影响类型为气候变化，特征化因子采用 IPCC 第六次评估报告的 100 年全球变暖潜势（GWP），见标准附录 D。
      formula: 按标准式（1），五个阶段的排放量之和除以使用寿命：
      formula_to_gate: 从摇篮到大门的碳足迹是前两个阶段的排放量之和：
      result_html: "{producer}生产的{name}，从材料生产阶段到生命末期阶段的碳足迹为 <b class='unbroken'>{footprint} {unit}</b>。其中从摇篮到大门的部分为每条 {gate}&nbsp;kgCO₂e。"
      result_to_gate_html: "{producer}生产的{name}，从材料生产阶段到轮胎生产阶段的碳足迹为 <b class='unbroken'>{footprint} {unit}</b>。"
      note_on_efficiency_html: 插电式混合动力的电驱动部分按 θ<sub>1</sub> = {used}% 计算。若该部分改用纯电动的 {electric}%，碳足迹为 <b>{footprint} {unit}</b>。
      comparability: 按标准第 9 章，只有产品类别、规格、负荷能力、单位、系统边界、数据收集方法、次级数据和计算方法都相同的碳足迹才能比较。
      comparable: 本结果只能与规格为 {size}、负荷能力为 {load} t 且其余各项相同的轮胎比较。
      not_comparable: 本轮胎的规格、负荷能力、数据收集方法或次级数据来源未给全，本结果不能与其他轮胎比较。
      scenario: 使用阶段基于统一的情景，实际排放随车型、载荷、胎压、驾驶方式和电源结构而不同。
      without_use: 本结果不含使用阶段，而使用阶段通常是轮胎碳足迹中最大的部分。
      value_choices: 价值选择：按标准只评价气候变化并采用 100 年 GWP，结果不代表其他环境影响；不扣除碳清除、抵消和再利用的收益，以免低估排放或与下游重复计算。
      reassessment: 按标准 {clause}，碳足迹变化超过 {change}% 且持续 {months} 个月以上时，需要重新量化。
      advice: 本产品最大的排放来源依次如下，建议按此顺序改进。
    checks:
      one_method: 一致性：各阶段按同一版标准、对同一条轮胎计算。
      mass_balance: 清单中的材料合计 {listed} kg，为轮胎质量的 {pct}%，在出具机构允许的 {least}%～{most}% 之内。
      own_parameters: 使用阶段有参数以企业的实测值代替了缺省值，见第四章第 5 节。
      ungraded: 清单中有 {n} 项未作数据质量评价，不能确认其符合附录 E。
      totals: 只给出合计的阶段，其方法、因子和时间范围是否与其他阶段一致，无法检查。
      chosen: 本报告的情景：{scenario}
      other_use: 改用于{scenario}
      other_end:
        incineration: 废旧轮胎全部焚烧
        landfill: 废旧轮胎全部填埋
        reuse: 废旧轮胎全部再利用
      note_on_scenarios: 注：每次只改变一个情景；其他车辆的参数和电力因子取标准的缺省值。
      reading: 出具机构的解读：{reading}
      ends_unknown: 企业未提供因子的处置方式，无法计算其情景。
      cut_off_effect: 取舍的影响：舍去项估计共 {kg} kgCO₂e，若全部计入，结果为 {footprint} {unit}。
      no_cut_offs: 取舍的影响：企业未申报舍去项，因此没有可估算的影响。
      largest: 最大的排放来源是{name}，占 {share}%。
      most_sensitive: 在所检查的输入中，对结果影响最大的是{name}。
    varied:
      mass: 轮胎质量（仅使用阶段）
      grid: 电力因子（仅使用阶段）
      stage: "{stage}阶段合计"
      material: "{name}的用量"
    advice:
      rolling: 优化胎面配方和胎体结构以降低滚动阻力系数，并保持其在磨损过程中的稳定。
      accelerating: 在保证负荷能力和寿命的前提下减轻轮胎质量，特别是胎冠部分。
      materials: 从排放量最大的材料开始，提高再循环和生物基材料的比例，并减少加工损耗。
      production: 降低炼胶和硫化的能耗，回收余热，提高可再生电力的比例。
      distribution: 提高装载率，长途运输改用铁路或水运。
      waste: 扩大翻新和材料回收，减少焚烧。
    source: {rolling: 滚动阻力, accelerating: 加速阻力}
    source_html: <b>{name}</b>：每条 {kg} kgCO₂e，占 {share}%。

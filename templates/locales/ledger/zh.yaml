# A ledger's names, sources and units. The Chinese is written into attachments and xlsx ledgers.
ledger:
  noted: '{name}（{note}）'
  protocol: 规程{clause}
  standard: 标准{clause}
  formula: 标准式（{number}）
  formulas: 标准式（{first}）至（{last}）
  calcp: CALCP 2021 {clause}
  calcp_formula: 式 {number}
  our_reading: 出具机构的解读
  publishers: 发布机构因子：{source}
  pack: {nimh: 镍氢电池包, sodium: 钠离子电池包}
  certified: 认证能耗 × 寿命里程
  measured: 实测排气值
  makers_materials: 企业材料清单
  changes_and_amount: 次数：{changes}；用量：{amount}
  fuel_in_all: '{source}（生产 {supply} + 燃烧 {burnt}）'
  heat_value: 实测发热量 {value} {unit}；{source}
  named_tyre: '{name}（{id}）摇篮到大门碳足迹，依据 {code}'
  declared:
    distance: 申报的运输距离
    piece: 申报的单件碳足迹
    capacity: 申报的额定容量
    battery: 申请者填报的电池容量
    tyre: 企业申报
    value: 申报值
    gwp: 清单所给 GWP
  lines: '{n} 行合计'
  the_rest: 其余项目
  freight: 运输
  several_sources: 多个来源，见计算台账
  mean_factor: 加权平均；{source}
  virgin: 原生
  recycled: 再生
  supply: 生产
  combustion: 燃烧
  rolling: 滚动阻力
  accelerating: 加速阻力
  electricity: 电力
  driving: 行驶用电
  fuel_supply: '{fuel}生产'
  fuel_burnt: '{fuel}燃烧'
  burning: '{name} 燃烧'
  exhaust: 排气 {gas}
  escape: '{name} 逸散'
  welding: 焊接逸散 CO2
  leg: '{mode} {energy}'
  unit:
    vehicle: 辆
    tyre: 条
    starter_battery: 个
    times: 次
  upkeep:
    tyre: 轮胎
    starter_battery: 非动力蓄电池
    refrigerant: 制冷剂 {gas}
    lubricant: 润滑剂
  part:
    engine: 内燃机
    transmission: 变速器
    motor: 驱动电机
    battery: 动力电池
    tyres: 轮胎
    other: 剩余原材料
  list:
    material: 整车材料
    lead_battery: 铅酸电池
    traction_battery: 动力蓄电池
    fluid: 液体
    tyre: 轮胎

# The xlsx ledger's headers, in the order of its columns.
ledger_column:
  stage: 阶段 stage
  term: 求和项 term
  part: 部件 part
  name: 名称 name
  quantity: 活动数据 quantity
  unit: 单位 unit
  coefficient: 使用系数 coefficient
  factor: 碳足迹因子 factor
  kgco2e: 排放量 kgco2e
  data_source: 数据来源 data_source
  factor_source: 因子来源 factor_source
  supplier: 供应商 supplier
# Its stages and terms in words. The Chinese sheet itself keeps the keys.
ledger_key:
  acquisition: 原材料获取
  processing: 零部件加工
  inbound: 入厂运输
  transport: 运输
  waste: 生命末期
  total: 阶段合计
# Its second sheet.
ledger_about:
  title: 说明
  preview_title: 预览 未签发
  notice: 注意
  sample: 虚构的示例数据
  product: 产品
  maker: 企业
  id: 编号
  report_no: 报告编号
  rated_on: 评价日期
  sums: 排放量
  how: 活动数据 × 使用系数 × 碳足迹因子；仅合计经过修约

# What the views put into reports and blank forms.
signer:
  prepared_by: 编制
  reviewed_by: 审核
  approved_by: 批准
report_chart:
  label: '{figure}（{pct}%）'
  omitted: 未计入
  step: '{figure}（累计 {reached}）'
  swing: '{name} ±{pct}%'
  grid: 电网因子
  lifetime: 寿命里程
  tyre: 轮胎各生命周期阶段碳排放分布图
  green_design: 各阶段全球变暖潜势
report_part:
  other: 其他
  within: 其他：{name}
  rest: 其他：其余各项
  in_other: 计入“其他”
  absent: 不适用
report_process:
  battery: 动力蓄电池生产
  other: 其他
form_hint:
  answer: 填“是”或“否”：{asks}
  figure: 按 {by} 检测的数值
  hazard_free: 结果由零部件文件算出，可不填
  early_compliance: 结果由零部件文件算出，可不填
  life_cycle: 结果由清单文件算出，可不填
  annex_a: 附录 A：每种材料一行，不含有害物质的填“是”
  annex_b: 附录 B：提前达标的填“是”
  substitute: ；没有该零部件时改填{part}

# Names for figures that have no column, and for the readings that have a plausible other.
worked_out:
  worked_g_per_km: 由各阶段算出的碳足迹
  battery_wh_per_kg: 电池能量密度
  load_t: 参考负荷
  tread_length_cm: 胎面长度
  shoulder_cm: 胎面宽度修正值
  force_n: 惯性力
  rolling_mj: 滚动阻力能耗
  accelerating_mj: 加速阻力能耗
  fuel_supply: 燃料生产因子
  fuel_combustion: 燃料燃烧因子
  fuel_density: 燃料密度
  heat_value: 燃料低位发热量
reading_name:
  heavy_boundary: 整备质量恰在上界
  warmup: 升温时间的取整
  total_rounding: 总分的修约
  grid: 电力因子

# The results that an attachment states, as `verify` names them.
outcome_name:
  edition: 版本
  stars: 星级
  total_score: 总分
  cfp_g_per_km: 碳足迹（g/km）
  kgco2e_per_1000km: 每 1,000 km 碳足迹（kgCO2e）
  cradle_to_gate_kgco2e: 摇篮到大门碳足迹（kgCO2e）
  verdict: 结论
  size_class: 级别
  g_per_km: 生命周期排放（g/km）
  failed: 不符合项
  missing: 缺少项
book: '{author}《{title}》'

# The table that `score` prints.
score:
  id: 编号
  model: 型号
  vehicle: 车型
  powertrain: 动力类型
  class: 级别
  g_per_km: g/km
  carbon: 碳足迹
  non_exhaust: 非排气
  cold_range: 低温
  highway_range: 高速
  total: 总分
  stars: 星级
  scenario: 使用场景
  materials: 材料
  production: 生产
  distribution: 分销
  use: 使用
  waste: 生命末期
  gate: 摇篮到大门
  per_1000km: 每 1,000 km
  limit: 限值
  verdict: 结论
  failed: 不符合
  lacking: 缺少
  vehicle_cycle: 车辆周期 kg
  fuel_cycle: 燃料周期 kg
  missing: 缺失
  unrated: 未评级
  and_more: '{first} 及另外 {n} 项'
  verdicts:
    pass: 通过
    fail: 未通过
    not_determined: 无法判定

# What `explain` prints. The English names things by the keys that tables and JSON use.
explain:
  several: 有 {n} 项结果使用此编号
  comma: 、
  semicolon: ；
  pair: '{name}：{text}'
  heading: '{id}：{name}（{kind}），{basis}'
  read_from: 读自 {place}
  as_given: '{figure}，直接给出'
  omitted: 未提供，未计入：{name}
  not_supplied: 未提供
  line: '{name}：{sums}  [数据：{data}；因子：{factor}]'
  readings: 影响本结果的标准解读
  cahi:
    edition: 版本 {id}
    log: '{name}取自 {file}'
    ways: 距下一星级还差 {gap} 分；只改一项数值时所需的最小变化
    gap: 距下一星级还差 {gap} 分；分项不全，无法进一步说明
    not_enough: '{now}：取任何值都不够'
    readings: 影响本结果的规程解读
    unrated: 未评级：缺少{missing}
    total: 总分 {score}
    band: '{least} 分起为 {n} 星'
    stars: '{n} 星（{clause}：{bands}）'
    warmup: 升温用时 {minutes} 分钟：扣 {points} 分
    no_warmup: 未提供升温时间：扣 {points} 分
    mean: '{figure}，为下列各项的平均值'
    unknown: '{name}未知'
    scores: '{figure} 得 {score} 分（{clause}：{scale}）'
    one_figure: '{grams} g/km 只是一个总数：没有分阶段数据，因此没有报告'
    footprint: '{grams} g/km = 各阶段之和 ÷ {km} km（式 A.1）'
    term:
      acquisition: 原材料获取 {kg}（式 A.3 至 A.5）
      processing: 零部件加工 {kg}（式 A.6）
      inbound: 入厂运输 {kg}（式 A.7）
      production: 整车生产 {kg}（式 A.8）
      distribution: 分销 {kg}（式 A.9）
      energy_supply: 能源生产 {kg}（式 A.11、A.13、A.16）
      exhaust: 排气 {kg}（式 A.14、A.17）
      maintenance: 维修保养 {kg}（式 A.18）
      scrapping: 收集报废 {kg}（附录 AD 表 6）
      recycling: 资源化 {kg}（附录 AD 表 7）
  stage:
    end_of_life: 生命末期（不评分）
  tyre:
    footprint: 每 1,000 km {kg} kgCO2e，由各阶段之和按 {km} km 折算（式 1）
    symbols: 使用阶段的参数
    gate: 摇篮到大门 {kg} kgCO2e = 材料生产 + 轮胎生产
    term:
      materials: 材料 {kg}（式 2 至 4）
      transport: 运输 {kg}（式 5、6）
      production: 生产 {kg}（式 7）
      use: 使用 {kg}（式 8、17、18）
      disposal: 废弃处理 {kg}（式 19）
  green:
    heading: '{id}：{name}。{verdict}'
    fail: 不符合：{items}
    not_determined: 无法判定：{items}
    size: '{size}（车长 {length} mm，轴距 {wheelbase} mm）'
    no_result: 没有结果
    limit: 基准值 {limit}
    margin: 余量 {margin}
    trend: 基期 {base}，现{trend}
    lacks: 缺少{what}
    evidence: '  [证明材料：{evidence}]'
    band: 基准值 = {slope} × {kg} kg + {intercept}
    hazard_free: '{n} 种材料中有 {met} 种'
    early_compliance: '{n} 个零部件中有 {met} 个'
    unanswered: ；未填写：{parts}
    sum: '{kg} kgCO2e ÷ {km} km = {grams} g/km'
    incomplete: ，不完整
    unsourced: 没有来源：{place}
    term:
      material: 整车材料 {kg}（C.3.2.4）
      lead_battery: 铅酸电池 {kg}（C.3.2.4）
      traction_battery: 动力蓄电池 {kg}（C.3.2.4）
      fluid: 液体 {kg}（C.3.2.4）
      tyre: 轮胎 {kg}（C.3.2.4）
      transport: 材料运输 {kg}（C.3.2.4）
      production: 整车生产 {kg}（C.3.2.5）
      battery_production: 动力蓄电池生产 {kg}（C.3.2.5）
      emission: 直接排放 {kg}（C.3.2.5）
      waste: 废物处理 {kg}（C.3.2.5）
      electricity: 行驶用电 {kg}（表 A.10）
      replacement: 保养与更换 {kg}（表 A.11）
      leak: 使用阶段逸散 {kg}（C.3.2.6）
  calcp:
    output: 产量 {n} 辆，{grams} g/km，是式 18 中的一项
    published: 出自{author}《{title}》{clause}
    sum: '{grams} g/km = {kg} kgCO2e ÷ {km} km'
    readings: 影响本结果的方法解读
    scenario: '{name}，车队情景，{year} 年达峰，峰值 {mt} Mt'
    yearly: 逐年排放（式 23）
    year: '{year} 年：{mt} Mt = 车辆周期 {vehicle} + 燃料周期 {fuel}；保有量 {cars} 百万辆'
    saved: 与各项措施都停在基准年相比的累计减排
    beside: 与报告对照
    compared: '{name}：本站 {ours}，报告 {value}（{clause}）'
    inputs: 输入
    term:
      parts: 部件 {kg}（式 {formula}）
      lead_acid: 铅酸蓄电池 {kg}（式 {formula}）
      li_ion: 动力蓄电池 {kg}（式 {formula}）
      tyres: 轮胎 {kg}（式 {formula}）
      fluids: 液体 {kg}（式 {formula}）
      production: 整车生产 {kg}（式 {formula}）
      fuel_production: 燃料生产 {kg}（式 {formula}）
      fuel_use: 燃料使用 {kg}（式 {formula}）

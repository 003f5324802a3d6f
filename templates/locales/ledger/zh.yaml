# A ledger's names, sources and units. The Chinese is written into attachments and xlsx ledgers.
ledger:
  noted: '{name}（{note}）'
  protocol: 规程{clause}
  standard: 标准{clause}
  formula: 标准式（{number}）
  formulas: 标准式（{first}）至（{last}）
  calcp: CALCP 2021 {clause}
  calcp_formula: 式 {number}
  annex_table: 附录 {annex} 表 {number}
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
  own_figure: 发布机构自定版本中的数值
  fuel: {gasoline: 汽油, diesel: 柴油}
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
  term:
    acquisition: 原材料获取
    processing: 零部件加工
    inbound: 入厂运输
    energy_supply: 能源生产
    exhaust: 排气
    maintenance: 维修保养
    end_of_life: 生命末期（不计入结果）
    scrapping: 收集报废
    recycling: 资源化
    materials: 材料
    transport: 运输
    production: 生产
    disposal: 废弃处理
    material: 整车材料
    lead_battery: 铅酸电池
    traction_battery: 动力蓄电池
    fluid: 液体
    tyre: 轮胎
    battery_production: 动力蓄电池生产
    emission: 直接排放
    waste: 废物处理
    electricity: 行驶用电
    replacement: 保养与更换
    leak: 使用阶段逸散

# The xlsx ledger: its columns' headings, its sections and its sums.
ledger_column:
  name: 名称
  part: 部件或工序
  typed: 原始数值
  typed_unit: 原始单位
  output: ÷ 产量（辆）
  allocation: × 分配系数
  share: × 占比（%）
  times: × 次数或倍数
  distance: × 距离（km）
  quantity: 活动数据
  unit: 单位
  coefficient: × 使用系数（%）
  factor: × 因子（kgCO₂e/单位）
  tried_share: 测算：再生比例（%）
  tried_factor: 测算：再生材料因子
  kgco2e: 排放量（kgCO₂e）
  file: 文件
  sheet: 工作表
  cell: 单元格
  data_source: 数据来源
  factor_source: 因子来源
  supplier: 供应商
  figure: 参数
  value: 数值
  as_typed: 单元格原文
  source: 来源
  result: 结果
  now: 当前值
  reported: 报告值
  change: 变化
ledger_section:
  typed: 填报的数值
  edition: 标准的数值（版本 {edition}）
  worked: 中间结果
# Its figures, by their column or their field in an edition. {item} is what one belongs to.
ledger_figure:
  gate: 摇篮到大门
  scored_stages: 计入结果的四个阶段之和
  all_stages: 各阶段之和
  footprint: 碳足迹
  scored_footprint: 用于评分的碳足迹
  band: 此整备质量下得 {item} 分的碳足迹
  carbon_score: 碳足迹得分
  light: '{item} 分线：轻车'
  reference: '{item} 分线：基准质量处'
  heavy: '{item} 分线：重车'
  light_kg: 轻车的质量上界
  heavy_kg: 重车的质量下界
  reference_kg: 基准质量
  slope: 评分线的斜率（每千克 g/km）
  km: 寿命里程
  battery_mass_kg: 电池质量
  remaining_kg: 按缺省占比计的剩余质量
  electricity_kwh_per_100km: 百公里电耗
  fuel_l_per_100km: 百公里油耗
  co2_g_per_km: 排气 CO₂
  ch4_g_per_km: 排气 CH₄
  n2o_g_per_km: 排气 N₂O
  road_km: 公路运输距离
  rail_km: 铁路运输距离
  water_km: 水路运输距离
  air_km: 航空运输距离
  tyre_kgco2e: 每条轮胎的碳足迹
  starter_battery_kgco2e: 每个非动力蓄电池的碳足迹
  materials_kgco2e: 材料阶段合计
  production_kgco2e: 生产阶段合计
  distribution_kgco2e: 分销阶段合计
  use_kgco2e: 使用阶段合计
  waste_kgco2e: 生命末期阶段合计
  output: 产量
  subtotal: 小计
  claim: '{item}'
  quantity: '{item}：数量'
  allocation: '{item}：分配系数'
  factor: '{item}：碳足迹因子'
  fuel_supply_factor: '{item}：生产因子'
  fuel_combustion_factor: '{item}：燃烧因子'
  kgco2e_per_l: '{item}：燃烧因子'
  gases_factor: '{item}：GWP'
  gwp: '{item}：GWP'
  use_pct: '{item}：使用系数'
  recycled_pct: '{item}：再生比例'
  recycled_factor: '{item}：再生材料因子'
  pct: '{item}：缺省占比'
  share_pct: '{item}：占比'
  mass_kg: '{item}：质量'
  vehicle_t: '{item}：整车质量（t）'
  distance_km: '{item}：运输距离'
  tonne_km: '{item}：质量 × 距离'
  trip_tkm: '{item}：全程周转量'
  trip_share: '{item}：本批货物的分摊比例'
  changes: '{item}：更换次数'
  times: '{item}：更换次数（出具机构的解读）'
  charges: '{item}：逸散的加注次数（出具机构的解读）'
  pieces: '{item}：每次更换的件数'
  amount_kg: '{item}：每次用量'
  heat_value: '{item}：低位发热量'
  carbon_t_per_gj: '{item}：单位热值含碳量'
  oxidation_pct: '{item}：碳氧化率'
  supply: '{item}：生产因子（出具机构的解读）'
  combustion: '{item}：燃烧因子'
  density: '{item}：密度'
  kgco2e_per_kwh: 电力碳足迹因子
  real_world_pct: 实际行驶多耗的电量
  charging_loss_pct: 充电损耗
  detour_km: 航空运输的绕行距离
  worn_pct: 磨损后与新胎的滚动阻力之比
  wear_per_cm: 每厘米磨耗的滚动阻力降幅
  gravity: 重力加速度
  pi: 圆周率
  inertia: 转动惯量公式的系数
  outer_share: 外直径在转动惯量中的权重
  rolling_n: 平均滚动阻力
  mj_per_newton: 每牛顿阻力在寿命内的能耗（MJ）
# Its first sheet.
ledger_about:
  heading: 碳足迹计算台账
  title: 结果
  preview_title: 预览 未签发
  lines: 台账
  inputs: 参数
  sample: 虚构的示例数据
  product: 产品
  maker: 企业
  id: 编号
  report_no: 报告编号
  row: 第 {n} 行
ledger_guide:
  inputs: 黄底蓝字的单元格是输入，每个输入只出现一次；灰色的是常数，其余都是公式。改动输入，“当前值”随之变化，“报告值”不变。
  sheets: “台账”逐行从原始数值算到排放量，并注明原始数值所在的文件和单元格。多行共用的数值、标准的数值和中间结果在“参数”。
  rounding: 各行不修约；各项合计按标准四舍五入后再相加。内层的 ROUND(…,9) 只用于消除二进制误差。
  limits: 改动后的结果只是测算：本表不检查质量平衡和证明材料，也不改变已签发的报告。

# What the views put into reports and blank forms.
signer:
  prepared_by: 编制
  reviewed_by: 审核
  approved_by: 批准
form_hint:
  answer: 填“是”或“否”：{asks}
  figure: 按 {by} 检测的数值
  hazard_free: 结果由零部件文件算出，可不填
  early_compliance: 结果由零部件文件算出，可不填
  life_cycle: 结果由清单文件算出，可不填
  annex_a: 附录 A：每种材料一行，不含有害物质的填“是”
  annex_b: 附录 B：提前达标的填“是”
  substitute: ；没有该零部件时改填{part}

# Names for figures that have no column.
worked_out:
  car_materials_kgco2e: 每辆车的材料排放（kgCO2e）
  plant_kgco2e: 每辆车的整车生产排放（kgCO2e）
  plant_kwh: 每辆车的整车生产能耗（kWh）
  worked_g_per_km: 由各阶段算出的碳足迹
  battery_wh_per_kg: 电池能量密度

# The readings that have a plausible other. English names these by their keys.
reading_name:
  heavy_boundary: 整备质量恰在上界
  warmup: 升温时间的取整
  total_rounding: 总分的修约
  grid: 电力因子
# The results that an attachment states. English names these by their keys too.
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
  stage:
    end_of_life: 生命末期（不计入结果）
  tyre:
    footprint: 每 1,000 km {kg} kgCO2e，由各阶段之和按 {km} km 折算（式 1）
    symbols: 使用阶段的参数
    gate: 摇篮到大门 {kg} kgCO2e = 材料生产 + 轮胎生产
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
  calcp:
    output: 产量 {n} 辆，{grams} g/km，是式 18 中的一项
    published: 出自{author}《{title}》{clause}
    sum: '{grams} g/km = {kg} kgCO2e ÷ {km} km'
    scenario: '{name}，车队情景，{year} 年达峰，峰值 {mt} Mt'
    yearly: 逐年排放（式 23）
    year: '{year} 年：{mt} Mt = 车辆周期 {vehicle} + 燃料周期 {fuel}；保有量 {cars} 百万辆'
    saved: 与各项措施都停在基准年相比的累计减排
    beside: 与报告对照
    compared: '{name}：本站 {ours}，报告 {value}（{clause}）'
    inputs: 输入
listed:
  replaced: 已换代
  any_fuel: 全部
  ranked: 名次按本列表计，数值相同者并列。

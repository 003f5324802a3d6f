calcp:
  nav: CALCP 2021
  title: CALCP 2021 车型碳排放
  lead: 中国汽车低碳行动计划（CALCP）公布了 {year} 年所售乘用车的生命周期碳排放，本站收录 {n} 款。
  credit: 数据来源：{author}《{title}》{clause}。
  basis: 按 {km} km 寿命里程、{cycle} 工况和 {grid} kgCO₂e/kWh 的电力因子核算，不能与 C-AHI 的碳足迹比较。
  browse: 按燃料和级别浏览
  by_fuel: 按燃料
  by_class: 按级别
  unclassed: 未分级
  order: 按每公里碳排放从低到高排列。
  medians: 各燃料类型的中位数
  spread: 各燃料类型的范围
  unweighted: 每款车型计一次，未按销量加权。
  fuel: 燃料种类
  middle: 中位数
  figure: 单位行驶里程碳排放
  rank: 在同级别、同燃料的 {n} 款车型中，从低到高排第 {rank}
  among_peers: 与同级别、同燃料的车型相比
  this_model: 本车型
  least: 同类最低
  median: 同类中位数
  most: 同类最高
  about: 关于这个数字
  row: 本车型见{clause} 序号 {n}。
  method_lead: 按中国汽车低碳行动计划（CALCP）2021 年的方法核算的乘用车生命周期碳排放。
  method_credit: 方法出自{author}《{title}》。结果由本站计算，不是该报告的结果。
  readings: 本站对方法的解读
  vehicle_cycle: 车辆周期
  fuel_cycle: 燃料周期
  place: 名次
  models: "{n} 款"
  range_key: 单位为 gCO₂e/km。色条从最低画到最高，竖线和粗体数字是中位数；标尺都从 0 到 {end}。
  top:
    nav: 低碳榜单
    title: 低碳车型榜单
    lead: 按级别、燃料和车身分组，列出每组碳排放最低的车型。
    saloon: 轿车
    suv: SUV/MPV
    among: "{of} 款中最低的 {n} 款"
    whole: 全部 {of} 款
  classes:
    nav: 级别分布
    title: 各级别的碳排放分布
    lead: 同一级别里，不同燃料的车型相差多少。
  makers:
    nav: 企业范围
    title: 各企业车型的碳排放范围
    lead: 每家企业已公布车型的最低值、中位数和最高值。
    order: 按中位数从低到高排列。
  fleet:
    nav: 车队情景
    title: 乘用车车队碳排放情景
    lead: 由销量和生存率推算保有量，比较各情景的逐年排放和达峰年份。
    about: "{first} 至 {last} 年车队每年的碳排放：当年新车的车辆周期，加上在用车辆的燃料周期。1 Mt 为一百万吨。"
    caution: 这是本站的情景计算，不是预测，也不是报告的结果。{n} 行输入中有 {assumed} 行是假设。
    yearly: 各情景的年排放量（圆点为峰值）
    variants: "{name}及其变体"
    year: 年份
    million: 百万辆
    peaks: 峰值与期末排放
    scenario: 情景
    peak: 峰值
    peaks_at: "{year} 年达峰，{mt} Mt"
    beside: 与报告的结果对照
    beside_lead: 报告的多数输入没有见于正文，由假设代替，所以结果不会相同。差值为本站减去报告。输入取自报告数字的指标（如保有量、单车降幅）必然相符，不能用来验证模型。
    measure: 指标
    ours: 本站
    theirs: 报告
    difference: 差值
    each: 各情景详情
    split: 车辆周期与燃料周期
    per_km: 新车全生命周期的单位里程碳排放
    mix: 保有量结构
    ages: "{year} 年保有量的车龄分布"
    age: 车龄（{oldest} 含更老的车）
    levers: 各项措施的贡献：与停在 {first} 年水平相比，到 {last} 年累计减排 {mt} Mt
    figures: 每五年的数字
    fuel_cycle_share: 燃料周期占比
    stock: 保有量（百万辆）
    fleet_per_km: 车队 g/km
    inputs: 输入与假设
    inputs_lead: 给定年份之间按直线插值，之外保持不变。给出保有量的，销量的最后一年之后改由保有量推算销量。
    assumed: 假设 {assumed}/{n}
    every: 所有情景
  basis_of:
    report: 报告给出
    derived: 由报告推算
    own: 自有数据
    assumption: 假设
  measure:
    total_mt: "{year} 年排放（Mt）"
    vehicle_cycle_mt: "{year} 年车辆周期（Mt）"
    fuel_cycle_mt: "{year} 年燃料周期（Mt）"
    fuel_cycle_pct: "{year} 年燃料周期占比（%）"
    stock_million: "{year} 年保有量（百万辆）"
    sales_million: "{year} 年销量（百万辆）"
    bev_stock_pct: "{year} 年纯电动占保有量（%）"
    bev_cut_pct: "{year} 年纯电动新车每公里降幅（%）"
    peak_mt: 排放峰值（Mt）
    peak_year: 达峰年份
    fuel_cycle_peak_mt: 燃料周期峰值（Mt）
    fuel_cycle_peak_year: 燃料周期达峰年份
  lever:
    grid: 电网清洁化
    electrification: 车辆电动化
    alternative_fuels: 替代燃料（氢）
    materials: 材料效率
    production: 生产能效
    battery: 动力电池
    efficiency: 使用能效
    travel: 消费模式
    efuel: 合成汽油
  parameter:
    sales: 新车年销量（辆）
    stock: 保有量（辆）
    survival_scale: 生存曲线的尺度（年）
    survival_shape: 生存曲线的形状
    materials_kgco2e: 单车材料排放（不含动力电池）
    battery_kgco2e: 单车动力电池排放
    production_kgco2e: 单车生产排放
    maintenance_kgco2e: 单车维修保养排放
    electric_making_pct: 制造排放中来自电力的部分
    non_fossil_pct: 非化石能源发电占比
    fossil_power: 化石能源发电的排放因子
    non_fossil_power: 非化石能源发电的排放因子
    sales_pct: 新车销量结构
    hydrogen_supply: 制氢的排放因子
    materials_index: 材料排放指数（基准年为 100）
    maintenance_index: 维修保养排放指数（基准年为 100）
    production_index: 生产排放指数（基准年为 100）
    battery_index: 动力电池排放指数（基准年为 100）
    fuel_use: 新车油耗
    electricity_use: 新车电耗
    hydrogen_use: 新车氢耗
    distance: 年行驶里程
    efuel_pct: 汽油中合成汽油的比例
    efuel_factor: 合成汽油从生产到燃烧的净排放
  vehicles:
    nav: 本站核算
    title: 本站按 CALCP 方法核算的车型
    lead: 由企业的材料清单和能耗算出的车辆周期与燃料周期。
    basis: 按 {km} km 寿命里程和 {grid} kgCO₂e/kWh 的电力因子核算，没有星级，不能与 C-AHI 的碳足迹比较。
    peers: 与报告中同级别、同燃料的 {n} 款车型相比
    table: 各阶段的碳排放
    total: 全生命周期合计
    facts: 核算所用的车辆数据
    default_production: 缺省值
    own_factors: 部分排放因子由企业提供，其余取自报告的附表。
    omitted: 清单未提供，未计入（含其更换）：
  enterprises:
    nav: 企业平均
    title: 企业平均碳排放排名
    lead: 各车型的生命周期碳排放，按年产量加权平均，从低到高排列。
    year: "{year} 年"
    made: 共 {volume} 辆，查看各车型
    volume: 产量
    sample: 标有“示例数据”的企业及其车型和产量均为虚构，仅供演示。
    share: 占比
  stage:
    materials: 原材料获取
    production: 整车生产
    maintenance: 维修保养
    fuel_production: 燃料生产
    fuel_use: 燃料使用
  term:
    parts: 部件
    lead_acid: 铅酸蓄电池
    li_ion: 动力蓄电池
    tyres: 轮胎
    fluids: 液体（含制冷剂）
  fact:
    curb_mass_kg: 整备质量
    battery_kwh: 电池容量
    fuel_l_per_100km: 油耗
    electricity_kwh_per_100km: 电耗
    fuel_state_b_l_per_100km: 电量耗尽后的油耗（B 状态）
    electricity_state_a_kwh_per_100km: 满电时的电耗（A 状态）
    utility_factor_pct: 纯电利用系数

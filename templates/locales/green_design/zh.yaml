green:
  nav: 绿色设计
  title: 绿色设计产品评价
  lead: 评价一款纯电动乘用车是否属于绿色设计产品：七项基本要求和每项评价指标都须符合，生命周期温室气体排放不得超过同级别的限值。
  rule: 有一项不符合即为未通过；没有不符合项、但缺少结果或证明材料的，为无法判定。
  basis_note: 生命周期结果按 {km} km 和该标准的方法计算，不能与 C-AHI 或 CALCP 的碳足迹比较。
  assessed_under: 依据《{title}》评价。
  column: {kind: 级别与类别, verdict: 评价结论, limit: 级别限值（gCO₂e/km）, fail: 不符合项, not_determined: 未能判定项}
  limits: 各级别生命周期限值（gCO₂e/km）
  size: "{size} 级"
  kind: "{size} 级{body}"
  body: {hatchback: 两厢轿车, saloon: 三厢轿车, suv: " SUV", mpv: " MPV"}
  headline: 绿色设计评价：{verdict}
  verdict: {pass: 通过, fail: 未通过, not_determined: 无法判定}
  state: {pass: 符合, fail: 不符合, not_determined: 无法判定}
  count: "{n} 项中 {met} 项符合"
  all_met: 基本要求和评价指标全部符合并有证明材料，生命周期排放未超过限值。
  fails_on: 不符合：
  open_on: 缺少结果或证明材料：
  between: 、
  and_more: 等，共 {n} 项
  all: 全部评价
  about: 车辆信息
  item: 项目
  result: 结果
  limit: 基准值
  margin: 余量
  change: 比基期
  since: 比基期{trend}
  base: 基期
  finding: 判定
  evidenced: 有证明材料
  lacks: 缺少{what}
  "yes": 是
  "no": 否
  note: 余量是结果与基准值之间的距离，单位同该项目，负值表示未达到。证明材料列在给企业的报告中，不公开。
  trend: {better: 改善, same: 持平, worse: 变差}
  group:
    basic: 基本要求
    resources: 资源属性
    energy: 能源属性
    environment: 环境属性
    product: 产品属性
    life_cycle: 生命周期
  lack:
    result: 结果
    evidence: 证明材料
    parts: 完整的零部件清单
    inventory: 生命周期清单
    sources: 清单的数据来源
    material: 整车材料清单
    lead_battery: 铅酸电池材料清单
    traction_battery: 动力蓄电池数据
    battery_production: 动力蓄电池生产数据
    battery_data: 动力蓄电池的材料清单和生产数据
    stamping: 冲压数据
    welding: 焊接数据
    painting: 涂装数据
    assembly: 总装数据
    fluid: 五种液体的完整清单
    tyre: 轮胎材料清单
    electricity: 百公里电耗
  stage: {materials: 原材料获取, production: 生产, use: 使用, end_of_life: 报废}
  gwp: 生命周期温室气体排放
  at_least: 清单不全，实际不低于此值
  this_car: 本车
  class_limit: "{size} 级限值"
  against_limit: 与限值的比较（gCO₂e/km）
  fits:
    both: 车长和轴距都符合 {size} 级。
    wheelbase: 没有车长和轴距都符合的级别，按轴距定为 {size} 级。
    beyond: 轴距超出表中范围，按 {size} 级。
  stricter: "{other} 级同样符合，但限值较宽，故不采用。"
  parts:
    title: 各零部件的有害物质情况
    hazard_free:
      {title: 高风险零部件（附录 A）, "yes": 不含, "no": 含有}
    early_compliance:
      {title: 豁免零部件（附录 B）, "yes": 提前达标, "no": 使用豁免}
    absent: 无此零部件
    missing: 未提供
  fact: {length_mm: 车长, wheelbase_mm: 轴距, curb_mass_kg: 整备质量, battery_kwh: 电池容量, range_km: 续航里程}
  certificate:
    series: 绿色设计产品评价 GREEN DESIGN
    title: 绿色设计产品证书
    scope: 纯电动乘用车
    met: 符合
    items: 符合项目
    electricity: 百公里电耗
    rates: 可再利用率 / 可回收利用率
    noise: 车外 / 车内噪声
    substances: 不含有害物质材料 / 提前达标零部件
    capacity: 500 / 1000 次循环后电池容量
    air: 车内空气质量
    emf: 人体电磁防护
    reports: 温室气体与回收利用报告
worked_out:
  leak_pct: 制冷剂逸散量占加注量的比例（%）
  battery_making_per_kwh: 每 kWh 电池的生产排放（kgCO2e；“电池生产”按每 kWh 填写，不按整个电池包）
  consumption_pct: 百公里电耗与按电池容量和续航里程推算值之比（%）
  wheelbase_pct: 轴距占车长的比例（%）

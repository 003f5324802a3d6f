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
# The green-design report. Shared words and the conventions are in ../documents/zh.yaml.
doc:
  column:
    green:
      clause: 条款
      requirement: 要求
      evidence: 证明材料
      group: 一级指标
      indicator: 二级指标
      measured: 实测值
      trend: 评价
      stage: 阶段与来源
      per_car: 每辆车 (kgCO₂e)
      per_km: 每千米 (gCO₂e)
      number: 序号
      component: 零部件
      place: 部位/材料
      substances: 有害物质
      part: 部件
      recycled: 再生比例
      process: 生产过程
      inputs: 能源与资源输入
      outputs: 排放与废物
      now: 报告期
      class: 级别
      wheelbase: 轴距 (mm)
      length: 车长 (mm)
      gwp_limit: 限值 (gCO₂e/km)
      step: 单元过程
  green:
    title: 汽车生命周期评价报告
    series: 绿色设计产品评价
    subtitle: 纯电动乘用车　评价结论：{verdict}
    heading:
      "1": 一、基本信息
      "1.1": 1. 报告信息
      "1.2": 2. 申请者信息
      "1.3": 3. 评估对象信息
      "1.4": 4. 采用的标准信息
      "2": 二、符合性评价
      "2.1": 1. 基本要求
      "2.2": 2. 评价指标
      "2.3": 3. 报告期比基期的改进情况
      "2.4": 4. 汽车级别与全球变暖潜势限值
      "3": 三、生命周期评价
      "3.1": 1. 评价对象及工具
      "3.2": 2. 生命周期清单分析
      "3.3": 3. 生命周期影响评价
      "3.4": 4. 绿色设计改进方案
      "4": 四、评价报告主要结论
      "4.1": 1. 结论
      "4.2": 2. 对标准的解读
      "5": 五、附件
      "5.1": 附件 A 产品生产材料清单
      "5.2": 附件 B 产品工艺表
      "5.3": 附件 C 各单元过程的数据收集表
      "5.4": 附件 D 其他
    figure:
      boundary: 图1 汽车产品生命周期系统边界图
      stages: 图2 各阶段全球变暖潜势（gCO₂e/km）
      flow: 图B.1 生产工艺过程示意图（标准 C.2.2 所列工序）
    field:
      name: 销售型号
      prepared_by: 编制人员
      reviewed_by: 审核人员
      published_on: 发布日期
      company: 公司全称
      organisation_code: 组织机构代码
      contact: 联系人
      telephone: 联系方式
      trademark: 注册商标
      launched: 上市时间
      energy: 能源类型
      subject: 评价对象
      functional_unit: 功能单位
      purpose: 评价目的
      tool: 评价工具
      period: 数据时间范围
      cut_off: 取舍原则
      allocation_details: 分配结果
      applicants_plan: 申请者的方案
      conformity: 符合性结论
      failed: 不符合的项目
      open: 无法判定的项目
      gwp: 生命周期评价结果
      plan: 改进方案
      process: 工艺说明
    basics:
      top_speed: 最高车速
      table: 表1 主要技术参数
      standard: 《{title}》，以下简称“标准”。生命周期评价按其附录 C 进行，方法框架见 GB/T 24040、GB/T 24044 和 GB/T 32161。各指标的检测方法见表3。
    conformity:
      basic_table: 表2 基本要求的符合性
      indicator_table: 表3 评价指标的符合性
      note: 注：余量是实测值与基准值之间的距离，负值表示未达到。百公里电耗的基准值为 {slope} × {kg} + {intercept}。有害物质的两个比例由附件 D 的零部件清单算出。
      trend_table: 表4 报告期与基期的比较
      nothing_to_compare: 没有同时具备基期和报告期结果的项目，无法比较
      not_compared: 注：下列指标未提供基期或报告期的结果，无法比较：{names}。
      size: 本车为{body}，车长 {length} mm，轴距 {wheelbase} mm。
      class_table: 表5 汽车级别划分与全球变暖潜势限值
      lacks: 缺少{what}。
      finding_html: 判定：<b>{state}</b>。
      lacking:
        result: 缺少结果
        parts: 零部件清单不全，见附件 D
    life_cycle:
      subject: "{producer}生产的{name}，技术参数见表1。"
      functional_unit: 一辆汽车在 {years} 年内行驶 {km} km。
      tool: carbonpress。企业未提供的因子，取《中国汽车低碳行动计划研究报告（2021）》（CALCP 2021）基于中国数据的缺省值。
      cut_off: 按标准 {clause}：能源、原料、排放和有毒有害物质全部列出；不计厂房、设备和人员生活，不足总量 {share}% 的一般固体废弃物可不计。
      mass_table: 表6 材料构成
      total_mass: 总计（整备质量 {kg} kg）
      inventory: 以下各表的排放量均为一辆车的活动数据乘以因子。现场数据的来源见附件 A 和附件 C。
      incomplete: 清单不完整，缺少{what}。本章的数值只是已知部分。
      stage_table: 表{n} {stage}阶段清单
      note: 注：因子的单位是每单位活动数据的 kgCO₂e。行驶用电 = 公告电耗 × (1 + {real_world}%) ÷ (1 − {charging_loss}%) × 里程，两个百分数分别是实际行驶与公告数据的差异和充电损失。动力蓄电池不更换。
      no_transport: 未提供材料运输的数据，未计入。
      no_leak: 未提供制冷剂逸散的数据，按充注量逸散计入。
      no_inventory: 申请者未提供生命周期清单。
      category_html: 影响类型为全球变暖。特征化值是各物质的排放量或消耗量与其特征化因子的乘积之和（标准式（1））。温室气体的特征化因子取自标准{clause}：{potentials}。
      partial_gwp_table: 表10 各阶段的全球变暖潜势（仅已知部分）
      gwp_table: 表10 各阶段的全球变暖潜势
      no_gwp: 没有清单，无法计算特征化值。
      improve_html: <b>{name}</b>：现为 {result} {unit}，须改进到 {limit}。
      correct_html: <b>{name}</b>：须整改，做到：{limit}。
      complete_html: <b>补齐资料</b>：第四章列出的无法判定项目，补交结果或证明材料后重新评价。
    conclusions:
      verdict:
        pass_html: <b>{headline}。</b>{producer}生产的“{name}”满足标准第 6 章的全部条件，初步判断为绿色设计产品。
        fail_html: <b>{headline}。</b>{producer}生产的“{name}”有不符合的项目，不能称为绿色设计产品。
        not_determined_html: <b>{headline}。</b>{producer}生产的“{name}”资料不全，尚不能判断是否为绿色设计产品。
      counts: 共 {all} 项：符合 {passed} 项，不符合 {failed} 项，无法判定 {open} 项。
      failed: "{name}（{result} {unit}，基准值 {limit}）"
      open: "{name}（缺少{what}）"
      plan:
        resolve_then_reduce: 先解决上述项目；减排的重点依次是{terms}，见第三章第 4 节。
        reduce: 减排的重点依次是{terms}，见第三章第 4 节。
        resolve: 先解决上述项目，见第三章第 4 节。
    attachments:
      substitute: 以{part}替代
      exemption: （豁免第 {n} 项）
      no_share: 注：清单不全，不计算比例。
      material_table: 表A.1 材料输入清单
      by_pack: 未提供材料清单，按电池包的缺省因子计算
      flow_html: <b>冲压</b> → <b>焊接</b> → <b>涂装</b> → <b>总装</b> ← <b>动力蓄电池生产</b>
      process_table: 表B.1 各工序的输入与输出
      default_production: 未提供，整车生产按缺省值计算
      site_data_table: 表C.1 单元过程的现场数据
      input: 输入
      survey:
        hazard_free:
          table: 表D.1 有害物质高风险零部件（标准附录 A）
          share: 注：{counted} 种材料中，不含有害物质的有 {compliant} 种，占 {share}%。
        early_compliance:
          table: 表D.2 有害物质豁免零部件（标准附录 B）
          share: 注：{counted} 个零部件中，提前达标的有 {compliant} 个，占 {share}%。
      json: 本 PDF 另附有全部输入数据、逐行计算结果和所用标准参数的 JSON 文件，可用 carbonpress verify 复算。
    # The text of each stage's box in figure 1.
    process:
      materials: "资源获取与原材料生产\n整车、电池、液体和轮胎"
      production: "冲压、焊接、涂装、总装\n动力站房、动力蓄电池生产"
      use: "电量消耗\n维修保养和更新"
      end_of_life: 拆解与回收
    # The sums of the ledger that this report names in its own way. `advice` says what would lower each sum.
    term:
      transport: 材料运输
      production: 整车生产
    advice:
      material: 减轻车身和底盘，提高再生铝、再生钢的比例，减少加工损耗。
      lead_battery: 使用再生铅，或改用更轻的低压电池。
      traction_battery: 按实际需要确定容量，选用低碳的正极材料和箱体材料。
      fluid: 减少加注量。
      tyre: 选用更轻、再生材料比例更高的轮胎。
      transport: 就近采购，长途改用铁路或水运。
      production: 降低涂装和动力站房的能耗，提高可再生电力的比例。
      battery_production: 降低干燥和化成的能耗，回收余热，提高可再生电力的比例。
      emission: 回收保护气体，减少泄漏。
      waste: 从源头减少废物，提高回用的比例。
      electricity: 降低整备质量、风阻和滚动阻力，提高电驱动和热管理的效率。
      replacement: 延长轮胎、蓄电池和液体的使用寿命。
      leak: 改用全球变暖潜势低的制冷剂。
    gwp:
      whole_html: 生命周期全球变暖潜势为 <b>{result}&nbsp;gCO₂e/km</b>，{size} 级限值为 {limit}&nbsp;gCO₂e/km，余量 {margin}。
      at_least_html: 生命周期全球变暖潜势至少为 <b>{result}&nbsp;gCO₂e/km</b>，{size} 级限值为 {limit}&nbsp;gCO₂e/km，余量 {margin}。
      unknown_html: 生命周期全球变暖潜势尚不能确定，{size} 级限值为 {limit}&nbsp;gCO₂e/km。
    source_html: <b>{name}</b>：{per_unit} gCO₂e/km，占 {share}%。

site:
  language_tag: zh-CN
  title: 绿色出行指数
  skip: 跳到正文
  menu: 主导航
  comma: 、
  published_by: "{publisher} 发布"
  data: 评价数据（JSON）
nav:
  ratings: 车型评级
not_given: 未提供
total: 总分
not_found:
  title: 没有找到这个页面
  text: 地址可能有误，或者这项结果已不再发布。
  home: 返回首页
pager:
  label: 翻页
  previous: 上一页
  next: 下一页
  position: 第 {n} 页，共 {count} 页
unit:
  points: "{n} 分"
  vehicles: "{n} 款"
edition:
  draft: "{year} 版（征求意见稿）"
  final: "{year} 版"
stars:
  count: "{n} 星级"
  of_five: "{n} 星，满分 5 星"
  unrated: 未评级
sample:
  tag: 示例数据
  on_page: 示例数据：本车型及其结果均为虚构。
  on_list: 标有“示例数据”的车型及其结果均为虚构，仅用于演示。
powertrain:
  gasoline: 汽油
  diesel: 柴油
  hev: 常规混合动力
  phev: 插电式混合动力
  erev: 增程式
  bev: 纯电动
chemistry:
  lfp: 磷酸铁锂
  nmc: 三元锂
  lmo: 锰酸锂
group:
  bev: {name: 纯电动车, inline: 纯电动车, scored_on: 评价碳足迹、非排气排放、低温续航和高速续航}
  phev: {name: 插混与增程车, inline: 插混与增程车, scored_on: 评价碳足迹、非排气排放和低温续航}
  fuel: {name: 燃油车, inline: 燃油车, scored_on: 含常规混合动力；评价碳足迹和非排气排放}
item:
  carbon: 产品碳足迹
  non_exhaust: 非排气排放
  cold_range: 低温续航
  highway_range: 高速续航
indicator:
  cfp_g_per_km: 生命周期碳足迹
  pedal_pct: 平均加速踏板系数
  brake_temp_c: 刹车盘平均温度
  cold_fade_pct: 低温续航衰减率
  highway_fade_pct: 高速续航衰减率
indicator_unit:
  cfp_g_per_km: gCO₂e/km
  pedal_pct: "%"
  brake_temp_c: ℃
  cold_fade_pct: "%"
  highway_fade_pct: "%"
stage:
  materials: 原材料与零部件
  production: 整车生产
  distribution: 分销
  use: 使用
stage_in_full:
  materials: 原材料获取及零部件加工阶段
  production: 整车生产阶段
  distribution: 分销阶段
  use: 使用阶段
  end_of_life: 生命末期阶段
basis:
  default: 申报参数与规程缺省值
  inventory: 企业清单
  mixed: 企业清单，其余取申报参数与缺省值
  declared: 企业给出的阶段合计
  omitted: 未提供，未计入
omission:
  processing: 零部件加工
  some_processing: 部分零部件的加工
  inbound: 入厂运输
  distribution: 分销运输
  tyre: 更换的轮胎
  starter_battery: 更换的非动力蓄电池
  scrapping: 生命末期的收集、报废
  recycling: 生命末期的资源化
fact:
  maker: 企业名称
  model: 车型
  model_code: 车辆型号
  model_year: 年款
  body: 车型类别
  size_class: 车型级别
  powertrain: 动力类型
  curb_mass_kg: 整备质量
  battery_chemistry: 电池类型
  battery_kwh: 电池容量
  electricity_kwh_per_100km: 认证电耗
  fuel_l_per_100km: 认证油耗
  range_declared_km: 公告续航
  range_ambient_km: 常温实测续航
  range_cold_km: 低温实测续航
  range_highway_km: 高速实测续航
  test_mass_kg: 试验质量
  driving_mode: 驾驶模式
  rated_on: 评价日期
  edition: 规程版本
  certificate_no: 证书编号
chart:
  stages: 排放来自哪个阶段
  lifetime: 累计排放随里程的增长
  distance: 行驶里程（万公里）
  km_per_unit: "10000"
  scale: 评分标尺：{points}
  interactive: 交互图表
  failed: 交互图表未能加载，请检查网络后再试。
home:
  headline: 一辆车有多绿色，用实测和核算说话
  lead: 从原材料到行驶全程的碳足迹、轮胎与刹车的磨损排放、冬天和高速上的续航，按 C-AHI 绿色出行指数评为一到五星。
  browse: 查看车型评级
  how: 星级怎么评
  latest: 最新评级
  reading:
    title: 看懂评级
    stars:
      title: 星级在同类车之间比较
      text: 评分线随动力类型和整备质量变化。一辆较重的五星车，排放可能高于一辆较轻的三星车。
    grams:
      title: 跨类型比较看 g/km
      text: 每个星级旁都标有每公里碳足迹，包含造车和用车的排放。数值越小，对气候的影响越小。
    traceable:
      title: 每个数字都有出处
      text: 车型页面列出实测值、评分标尺和未计入的环节。缺少任何一项结果的车型不评星级。
list:
  all: 全部车型
  by_powertrain: 按动力类型
  by_score: 按总分从高到低排列。评分线随整备质量变化，比较排放多少请看 g/km。
  by_date: 按评价日期从新到旧排列。不同动力类型的星级不能直接比较，比较排放多少请看 g/km。
  basis: 依据 C-AHI 绿色出行指数 {edition}。g/km 为生命周期碳足迹（gCO₂e/km）。
  empty: 这里还没有已发布的车型。
vehicle:
  rated_in: "{year} 年评价"
  lacks: 尚缺：
  no_footprint: 碳足迹未提供
  full_marks:
    below: 比同等质量{group}的满分线（{line}）低 {pct}%
    above: 比同等质量{group}的满分线（{line}）高 {pct}%
    level: 与同等质量{group}的满分线（{line}）持平
  certificate: 评价证书 PDF
  report: 碳足迹报告 PDF
  items: 分项得分
  weight: 权重 {pct}%
  score_given: 此项得分由检测机构直接给出。
  warmup:
    not_given: 未提供乘员舱升温时间，未作升温扣分。
    in_time: 乘员舱升温用时 {min} 分钟，未超过 {free} 分钟，不扣分。
    slow: 乘员舱升温用时 {min} 分钟，超过 {free} 分钟，扣 {points} 分。
  life_cycle: 生命周期排放
  life_cycle_lead: 按一辆车行驶 {km} km 核算。原材料、生产和分销的排放在提车前已经发生，使用阶段的排放随里程增加。
  one_figure: 碳足迹只提供了一个总数，没有分阶段数据。
  stage_table: 各阶段的数据依据
  stage: 阶段
  basis: 依据
  omitted: 未提供数据、没有计入的环节：
  end_of_life: 生命末期阶段另为 {kg} kgCO₂e，不参与评分。
  about: 车辆信息
  test: 评价信息
  readings: 影响本结果的规程解读
method:
  title: 评价方法
  lead: 星级依据{issuer}发布的《{title}》（{code}）{edition}评定。每个项目满分 100 分，加权得到总分，再由总分确定星级。
  draft: 该规程目前是征求意见稿，正式版的评分规则可能不同。
  stars: 从得分到星级
  star_bands: 星级
  rating: 星级
  weights: 各项权重
  item: 项目
  score: 得分
  carbon: 把原材料与零部件、整车生产、分销和使用四个阶段的温室气体排放相加，除以 {km} km 的寿命里程。电力按全国平均因子 {grid} kgCO₂e/kWh 计。评分线随整备质量变化，各线之间线性插值。
  slope: 两端之间，整备质量比 {kg} kg 每多（少）1 kg，评分线升高（降低）{slope}。
  indicator:
    pedal_pct:
      title: 非排气排放：轮胎
      text: 在规定的加速工况下记录踏板开度。需要踩得越深，说明起步越平缓，轮胎磨损产生的颗粒物越少。各点之间线性插值。
    brake_temp_c:
      title: 非排气排放：制动
      text: 在规定的制动工况后测量刹车盘温度。温度越低，说明摩擦制动用得越少，刹车粉尘越少。按区间给分；非排气排放得分是轮胎与制动得分的平均值。
    cold_fade_pct:
      title: 低温续航
      text: 低温下开启暖风，测量续航缩短的比例，各点之间线性插值。乘员舱升温超过 {free} 分钟的，每分钟扣 {points} 分，最多扣 {most} 分。
    highway_fade_pct:
      title: 高速续航
      text: 高速等速行驶，测量续航比公告值缩短的比例，各点之间线性插值。
  readings: 我们对规程的解读
  readings_note: 规程有几处没有写明或存在笔误。以下是发布机构采用的解读，不是规程原文。
  departs: 有意偏离原文
certificate:
  series: 中国汽车健康指数 C-AHI
  title: 绿色出行指数评价证书
  result: 评价结果
  item: 评价项目
  measured: 测试与核算结果
  weight: 权重
  score: 得分
  publisher: 发布机构
  penalty: ，升温扣 {points} 分
  scan: 扫码查看评价详情
  basis: 依据《{title}》（{code}）评价。星级与动力类型、整备质量有关，跨类型比较请以每公里碳足迹为准。
calcp:
  nav: CALCP 2021
  title: CALCP 2021 车型碳排放
  lead: 中国汽车低碳行动计划（CALCP）公布了 {year} 年所售乘用车的生命周期碳排放，本站收录 {n} 款。
  credit: 数据来源：{author}《{title}》{clause}。
  basis: 按 {km} km 寿命里程、{cycle} 工况和 {grid} kgCO₂e/kWh 的电力因子核算，不能与 C-AHI 的碳足迹比较。
  browse: 按燃料和级别浏览
  by_fuel: 按燃料
  by_class: 按级别
  class: "{name} 级"
  unclassed: 未分级
  order: 按每公里碳排放从低到高排列。
  medians: 各燃料类型的中位数
  spread: 各燃料类型的范围
  unweighted: 每款车型计一次，未按销量加权。
  fuel: 燃料种类
  lowest: 最低
  middle: 中位数
  highest: 最高
  figure: 单位行驶里程碳排放
  rank: 在同级别、同燃料的 {n} 款车型中，从低到高排第 {rank}
  among_peers: 与同级别、同燃料的车型相比
  this_model: 本车型
  least: 同类最低
  median: 同类中位数
  most: 同类最高
  about: 关于这个数字
  row: 本车型见{clause} 序号 {n}。
advice:
  electricity: {name: 行驶用电, text: 可从降低风阻和滚动阻力、提高电驱与充电效率、整车减重入手，降低百公里电耗。}
  fuel: {name: 燃料的生产与燃烧, text: 可从提高发动机热效率、加大电驱动比例、降低行驶阻力入手，降低百公里油耗。}
  battery: {name: 动力电池, text: 按续航需要匹配容量，优先采购使用绿电和再生材料、碳足迹经过核证的电池。}
  aluminium: {name: 铝及铝合金, text: 提高再生铝比例，采购水电铝等低碳原铝，并减少加工余料。}
  steel: {name: 钢铁, text: 提高电炉钢和再生钢比例，用高强钢减薄，并提高冲压材料利用率。}
  electronics: {name: 电子产品, text: 合并控制器、精简硬件，并向供应商取得实测碳足迹以代替缺省因子。}
  plastics: {name: 塑料, text: 在内外饰中扩大再生塑料的使用，并减少材料种类以利回收。}
  other_materials: {name: 其他材料, text: 从表1 中排放量最大的材料开始，寻找低碳或再生的替代来源。}
  verified_parts: {name: 经核证的零部件, text: 与供应商约定逐年的减排目标，并定期更新核证结果。}
  processing: {name: 零部件加工, text: 推动供应商节能改造并使用可再生电力。}
  inbound: {name: 入厂运输, text: 就近配套，长途运输改用铁路或水运。}
  refrigerant: {name: 空调制冷剂, text: 改用全球变暖潜势低的制冷剂，并减少充注量和泄漏。}
  maintenance: {name: 维保耗材, text: 选用寿命更长的轮胎和润滑剂，并在维保手册中相应延长更换周期。}
  materials: {name: 原材料与零部件, text: 建立分零部件的材料清单以找出重点，再提高再生材料和低碳材料的比例。}
  production: {name: 整车生产, text: 降低涂装等工序的能耗，提高工厂使用可再生电力的比例。}
  distribution: {name: 分销运输, text: 长途运输改用铁路或水运，并缩短运距。}
  use: {name: 使用阶段, text: 降低认证能耗，并提供能耗与维保明细以便找出重点。}

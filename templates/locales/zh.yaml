site:
  language_tag: zh-CN
  title: 绿色出行指数
  skip: 跳到正文
  menu: 主导航
  comma: 、
  published_by: "{publisher} 发布"
  feed: 订阅（Atom）
  other_language: English
  other_tag: en
  needs_script: 这项功能需要 JavaScript。
  more: 更多
  other_pages: 其他栏目
nav:
  vehicles: 找车
  best: 榜单
  compare: 对比
  explore: 分布图
  method: 评价方法
class: "{name} 级"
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
  product: 示例数据：本产品及其结果均为虚构。
powertrain:
  gasoline: 汽油
  diesel: 柴油
  hev: 常规混合动力
  phev: 插电式混合动力
  erev: 增程式
  bev: 纯电动
  fcev: 氢燃料电池
chemistry:
  lfp: 磷酸铁锂
  nmc: 三元锂
  lmo: 锰酸锂
  nimh: 镍氢
  sodium: 钠离子
group:
  scored_on: 评价{items}
  with_hybrids: 含常规混合动力；
  bev: {name: 纯电动车, inline: 纯电动车}
  phev: {name: 插混与增程车, inline: 插混与增程车}
  fuel: {name: 燃油车, inline: 燃油车}
indicator:
  cfp_g_per_km: 生命周期碳足迹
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
rests_on:
  defaults: 碳足迹按申报参数和规程缺省值计算。
  inventory: 碳足迹依据企业提供的清单计算。
  declared: 碳足迹依据申报的合计值，未逐项核算。
  score: 碳足迹得分为直接给出，未经核算。
  total: 总分为直接给出，并非由各项得分算得。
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
  brand: 品牌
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
  valid_until: 有效期至
  edition: 规程版本
  report_no: 报告编号
  revised_on: 修订日期
  certificate_no: 证书编号
  issued_on: 签发日期
chart:
  stages: 排放来自哪个阶段
  lifetime: 累计排放随里程的增长
  distance: 行驶里程（万公里）
  km_per_unit: "10000"
  scale: 评分标尺：{points}
  interactive: 交互图表
home:
  headline: 一辆车有多绿色，用实测和核算说话
  lead: 从原材料到行驶全程的碳足迹，加上道路和实验室的实测结果，按 C-AHI 绿色出行指数评为一到五星。
  browse: 查看车型评级
  compare: 按我的开法对比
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
  ways: 浏览方式
  brands: 按品牌
  makers: 按企业
  classes: 按级别
  mixed: 先按动力类型分组，再按总分从高到低排列。不同动力类型的星级不能直接比较。
  by_date: 不同动力类型的星级不能直接比较，比较排放多少请看 g/km。
  basis: 依据 C-AHI 绿色出行指数 {edition}。g/km 为生命周期碳足迹（gCO₂e/km）。
  empty: 这里还没有已发布的车型。
vehicle:
  as_link: C-AHI 绿色出行指数：{rating}
  rated_in: "{year} 年评价"
  undated: 未注明日期
  lacks: 尚缺：
  no_footprint: 碳足迹未提供
  full_marks:
    below: 比同等质量{group}的满分线（{line}）低 {pct}%
    above: 比同等质量{group}的满分线（{line}）高 {pct}%
    level: 与同等质量{group}的满分线（{line}）持平
  certificate: 评价证书 PDF
  report: 碳足迹报告 PDF
  report_en: 英文报告 PDF
  compare: 加入对比
  standing:
    total: 总分在 {n} 款已评级的{group}中排第 {place}
    footprint: 碳足迹在 {n} 款有数据的{group}中从低到高排第 {place}
  next_star: 距下一星级还差 {points} 分
  top_star: 已是五星，没有更高的星级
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
method:
  title: 评价方法
  lead: 星级依据{issuer}发布的《{title}》（{code}）{edition}评定。每个项目满分 100 分，加权得到总分，再由总分确定星级。
  draft: 该规程目前是征求意见稿，正式版的评分规则可能不同。
  stars: 从得分到星级
  weights: 各项权重
  item: 项目
  score: 得分
  carbon: 把原材料与零部件、整车生产、分销和使用四个阶段的温室气体排放相加，除以 {km} km 的寿命里程。电力按全国平均因子 {grid} kgCO₂e/kWh 计。评分线随整备质量变化，各线之间线性插值。
  slope: 两端之间，整备质量比 {kg} kg 每多（少）1 kg，评分线升高（降低）{slope}。
  mean: 本项得分是以下各指标得分的平均值。
  linear: 各点之间线性插值。
  stepped: 按区间给分。
  warmup: 乘员舱升温超过 {free} 分钟的，每分钟扣 {points} 分，最多扣 {most} 分。
  readings: 我们对规程的解读
  readings_note: 标准未写明或存在笔误之处，按发布机构的下列解读处理。这些不是标准原文。
  departs: 有意偏离原文
  readings_used: 影响本结果的标准解读
certificate:
  mark: 未签发，版本
  preview: 预览，尚未签发
  series: 中国汽车健康指数 C-AHI
  title: 绿色出行指数评价证书
  result: 评价结果
  item: 评价项目
  measured: 测试与核算结果
  weight: 权重
  score: 得分
  publisher: 发布机构
  signatory: 批准
  supersedes: 替代
  omitted: 碳足迹未计入：
  no_warmup: 未提供升温时间
  penalty: 升温扣分
  footprint: 碳足迹
  scan: 扫码查看评价详情
  basis: 依据《{title}》（{code}）评价。星级与动力类型、整备质量有关，跨类型比较请以每公里碳足迹为准。
meaning:
  cfp_g_per_km: 从造车到开满 {km} km，共排放约 {tonnes} 吨温室气体。
  cold_fade_pct: 冬天开着暖风
  highway_fade_pct: 持续跑高速
  range_ambient_km: 常温下的
  range_declared_km: 公告的
  range_declared_km_electric: 公告的纯电
  loss: "{when}，{range} {usual} km 续航只剩 {left} km，少了 {lost} km。"
  loss_per_100: "{when}，{range}每 100 km 续航只剩约 {left} km。"
  no_loss: "{when}，续航不比{range}续航短。"
search:
  label: 搜车型、企业或拼音
  loading: 正在加载…
  failed: 数据未能加载，请检查网络后再试。
  none: 没有找到，这款车可能尚未评价。试试车名的一部分、拼音或首字母。
  unpickable: 找到的车型已在对比中，或属于其他标准，不能在这里比较。
  found: 找到 {n} 项
  many: 找到 {n} 项，多输入几个字可缩小范围
  all: 查看全部 {n} 项
  without: 没有这个名称的评价。去掉“{word}”后找到 {n} 项
  unrated: 尚未评价：没有“{query}”的结果。以下是同一品牌或企业的其他车型：
  inexact: 没有名称正好是“{query}”的车型。以下车型的名称与它相近：
  choose: 找到 {n} 项，请选择你要的那一款
  typing: 请继续输入…
finder:
  title: 筛选与排序
  year: 评价年份
  any: 不限
  sort: 排序
  newest: 最新评价
  lowest: g/km 最低
  highest_total: 总分最高
  reset: 清除条件
  count: 共 {n} 款
  none: 没有符合条件的车型。
  more: 显示更多
  failed: 筛选功能未能加载，下面是全部车型，按评价日期排列。请检查网络后刷新本页。
  at_least: "{n} 星及以上"
  plug_in_hybrids: 插混或增程
  also: 同时包括
  or: 、
best:
  title: 榜单
  lead: 总分最高的车型。星级只在同一动力类型内可比，所以分开排名。
  by_class: 各级别中每种动力的第一名
  all: 查看全部
  years: 年度
  all_years: 现行车型
  of_year: "{year} 年度最佳"
  winners: 各动力类型的第一名
  rule: 参评车型不少于 {n} 款时才评出第一名。
  first: "{n} 款中的第一名"
  tied: "{n} 款中 {tied} 款并列第一"
  top: "{n} 款中的前 {places} 名"
  unranked: 目前只有 {n} 款，全部列出
  too_few: 参评车型太少，暂不评出第一名。
compare:
  title: 车型对比
  lead: 最多并排比较四款车。复制本页地址即可分享。
  add: 添加车型：输入名称或拼音
  empty: 还没有选择车型。在上方搜索，或在车型页面点“加入对比”。
  remove: 移除
  remove_named: 移除 {name}
  unknown: 地址中有的车型不存在或已不再发布，已略去。
  too_many: 一次最多比较 {n} 款，保留了最后加入的几款。
  score: "{item}得分"
  warning:
    powertrain: 这些车的动力类型不同，评价项目和评分线也不同，星级不能直接比较。请看碳足迹（g/km）。
    mass: 这些车的整备质量相差 {kg} kg。车越重，碳足迹的评分线越宽，星级高不一定排放少。
    no_mass: 有的车未提供整备质量，无法判断它们的评分线是否相近。
    edition: 这些车按不同版本的规程评价，星级不能直接比较。
    footprint: 这些版本的生命周期里程或电力因子不同，已发布的碳足迹（g/km）也不能直接比较。“按我的开法算”可按同一里程估算。
    omissions: 这些车的碳足迹未计入的项目不同，见下表。未计入的越多，数字越偏低。
  own: 你自己的对比仍然保留，返回查看
  each: 各车相同：
  omitted: 未提供、按 0 计的项目
driving:
  title: 按我的开法算
  estimate: 估算
  lead: 用已发布的数字，换成你的里程和电力来源。这只是估算，不改变星级。按全国平均电力行驶到所用版本的生命周期里程时，结果就是已发布的碳足迹。维保排放按里程均摊。
  km: 每年行驶（km）
  years: 使用年数
  power: 充电的电从哪里来
  own_mix: 自选电源组合
  shares: 各电源的占比（%），合计不是 100 时按比例折算
  invalid: 请填写 100 至 200,000 km 的年里程和 1 至 40 年；自选电源时，至少一项大于 0，且都不超过 100。
  heading: 行驶 {km} km 的累计排放
  factor: 电力因子 {factor} kgCO₂e/kWh
  overtakes: 行驶约 {km} km（{years} 年）后，“{cleaner}”的累计排放开始低于“{other}”。
  later: 在你的用车期内“{other}”排放更少；“{cleaner}”要到约 {km} km 才能反超。
  always: "“{cleaner}”的累计排放始终不高于“{other}”。"
  level: "“{cleaner}”与“{other}”的排放相同。"
  left_out:
    stages: "“{name}”没有分阶段的排放数据，无法估算。"
    consumption: "“{name}”没有公布能耗，无法估算。"
    conflict: "“{name}”给出的使用阶段排放低于其电耗对应的排放，无法估算。"
  own_region: 我所在的省份
  region: 省份
  real_shares: 实际占比：{shares}
  factor_for: "{names}按 {factor} kgCO₂e/kWh"
  factors: 各版规程的电力因子不同：{factors}。
  soon: "几乎从一开始，“{cleaner}”的累计排放就低于“{other}”。"
  never: 在一辆车的寿命内，“{other}”的累计排放都低于“{cleaner}”。
  omissions: "* 其碳足迹有未计入的项目，见上表。"
source:
  grid: 全国平均电力
  coal: 燃煤
  gas_fired: 燃气
  hydro: 水电
  nuclear: 核电
  wind: 风电
  photovoltaic: 光伏
  solar_thermal: 光热
  biomass: 生物质
explore:
  title: 碳足迹与整备质量
  lead: 每个点是一款车，越靠下排放越少。色带是碳足迹得分的区间，随车重抬高。点击一个点，打开该车型。
  count: 图中有 {n} 款车；缺少整备质量或碳足迹的未画出。
  as_lists: 以列表查看：
  near: 这里有 {n} 款车挨得很近，请选择：
  nearest: 这里有 {n} 款车挨得很近，最近的是：
share:
  void: 这项评价不再有效
  title: 分享与展示
  card: 分享图片
  label: 展厅标签
  badge: 徽章（SVG）
  print: 打印
  back: 返回车型页面
  caution: 星级在同类动力、同等质量的车之间比较；跨类型请看 g/km。
  embed: 把徽章放到您的网站
  embed_note: 复制下面的 HTML。评价更正或撤销后，徽章会随之更新。
data:
  title: 数据下载
  lead: 全部已发布的 C-AHI 评价结果，每款车一行，随网站同时更新。
  notes: 空白表示未提供或不适用。CSV 中以 = + - @ 开头的文字前加了一个单引号，以免被当作公式；Excel 打开 CSV 时会把 007 这类名称变成数字，xlsx 则保持原样。JSON 把指标、阶段和得分分组存放。
  columns: 各列的含义
column:
  in_english: "{name} 的英文，发布机构未给出时为空"
  id: 车型在本站的唯一编号
  brand: 品牌（如发布方已填写）
  trim: 配置
  powertrain: 动力类型：gasoline 汽油，diesel 柴油，hev 常规混合动力，phev 插电式混合动力，erev 增程式，bev 纯电动
  sample: yes 表示虚构的示例数据
  edition: 规程版本
  rated_on: 评价日期
  certificate_no: 证书编号
  stars: 星级，1 至 5；未评级则为空
  total_score: 加权总分，满分 100
  score_cold_range: 低温续航得分，已扣除升温扣分
  brake_temp_c: 刹车盘平均温度（℃）
  materials_kgco2e: 原材料与零部件阶段的排放（kgCO₂e）
  production_kgco2e: 整车生产阶段的排放（kgCO₂e）
  distribution_kgco2e: 分销阶段的排放（kgCO₂e）
  use_kgco2e: 使用阶段的排放（kgCO₂e）
  range_cold_km: 低温续航（km）；插混车为等效全电里程
  missing: 导致未评级的缺项
  omissions: 因未提供数据而按 0 计的环节
  url: 车型页面的地址
  basis: 碳足迹的依据：defaults（规程缺省值）、inventory（企业清单）或 declared（直接申报的数值或得分）
  aliases: 别名，以分号分隔
  covers: 评价同样适用的其他配置，以分号分隔
  report_public: 报告是否公开：yes、no 或 summary（仅摘要）
  warmup_min: 乘员舱升温时间（min）；升温慢会扣低温续航得分
trace:
  title: 试验记录
  speed: 车速（示意）
  window: 计分区间
  unscored: 不计分
  pedal_pct: {unit: "%", title: 每次起步的踏板位置, signal: 踏板位置, each: 各次起步的平均值}
  brake_temp_c: {unit: ℃, title: 每次刹停后的刹车盘温度, signal: 刹车盘温度, each: 各次停车的平均值}
status:
  current: 现行有效
  superseded: 已被替代
  withdrawn: 已撤销
  expired: 已过期
  void: 无效
  report: 报告已签发
  unissued: 已发布，未签发
history:
  other_paper: 您扫描的文件不是当前版本，请以下方结果为准。
  title: 签发记录
  issued: 签发
  revised: 修订
  withdrawn: 撤销
  reason: 原因：{reason}
  note: 说明：{reason}
  until: 有效期至 {day}。
  total: 总分 {total}
  edition: 规程版本 {edition}
  number:
    certificate: 证书编号 {number}，
    report: 报告编号 {number}，
  issued_on: "{day} 签发。"
  revised_on: "{day} 修订。"
  superseded_on: "{day} 起被替代，不再有效。"
  withdrawn_on: "{day} 撤销，不再有效。"
  is_void: 这份文件的编号无效。
  shown_below: 以下内容属于编号 {number}，不是这份文件上的结果。
  only: 请核对手中文件的编号：本页的结果只属于 {number}。
  cancelled: 这个地址的证书和报告均无效。
  news:
    revised: 修订：{title}
    withdrawn: 撤销：{title}
  was_withdrawn: 这项评价已于 {day} 撤销，其证书和报告不再有效。
  has_expired: 这项评价的有效期至 {day}，现已过期。
  formerly: 当时的结果：{summary}
  hold_earlier: 持有旧的证书或报告？请核对编号。
  earlier_superseded: 已被替代（{day}），不再有效。
verify:
  title: 证书核验
  lead: 核对一份证书或报告是否由本机构签发、现在是否仍然有效。
  by_number: 输入证书编号或报告编号
  check: 核验
  by_file: 选择 PDF 文件，或把它拖到本页
  private: 文件只在你的浏览器中计算指纹，不会上传。
  not_found: 未找到
  number_unknown: 签发记录中没有这个编号。
  file_unknown: 这份文件不在签发记录中：它可能被改动或另存过，也可能从未签发。这里只能核验证书和报告。
  number_found: 这个编号签发过。编号不能证明文件未被改动，请核对下列内容，或核验文件本身。
  file_found: 这份文件与签发时逐字节相同。
  unsealed: 这是加盖印章之前的文件，已由盖章后的文件替代。
  last: 这项评价的最新编号：{number}（{status}）
  is_report: 这是报告，不是证书。
  alone: 这是单独委托的产品碳足迹核算，不含星级。车型和结果不在本网站公开。
  no_certificate: 这是报告，不是证书；这项评价没有证书。
  unissued: 本网站发布了这项结果，但尚未正式签发，内容仍可能变动。
  checking: 正在核验…
  not_checked: 未能核验
  no_register: 无法读取签发记录，请检查网络后重试。
  unreadable: 无法读取这个文件。
  needs_https: 核验文件需要通过 https 打开本页。
  before_issue: 这份报告印于签发之前，内容可能与签发的报告不同。请向发布机构索取已签发的报告。
  void: 这份文件在发布之前就已作废，从未生效，请勿以它为准。可向提供者索取现行有效的文件，再在这里核验。
merits:
  verdict: 评语
  title: 优势与不足
  strengths: 优势
  weaknesses: 不足
  note: 由分项得分得出：{strong} 分及以上为优势，低于 {weak} 分为不足。
  scored: "{words}（{score} 分）"
  strong: "{item}得分较高"
  weak: "{item}得分偏低"
  warmup: 乘员舱升温较慢
family:
  title: 其他配置与年款
  replaced: 本车型已换代，不再参与排名。新一代车型：
  covers: 本评价同时适用于：
  replaces: 前代车型：
model_year: "{year} 款"
photo_credit: 图片来源：{credit}
redaction:
  withheld: 公开版不披露
  mask: ［略］
overview:
  title: 每公里排放多少？
  lead: "{n} 款已评级车型的生命周期碳足迹，越左越低。"
  dots: 每个圆点是一款车，数字是它的星级。
  columns: 柱越高，车型越多；星级高的在下。
  median: 中位数
  lane: "{name}：{least} 至 {most} g/km，中位数 {median}"
  none: 暂无
  explore: 按质量查看
news:
  title: 新闻与发布
  menu: 新闻
  lead: 各批次的评价结果和其他公告，最新的在前。
  latest: 最新发布
  all: 全部新闻
  none: 暂无新闻。
  preview: 预览：这里的部分结果尚未签发，请勿发布或引用。
round:
  results: 本批次评价结果
  came_out_in: 发布批次：
  footprint: 碳足迹
  other_results: 本批次的其他结果
  basis: 星级只在同一动力类型内可比。g/km 是生命周期碳足迹（CO₂e），越低越好。
  as_it_was: 结果按发布当日的情况列出。
  as_it_is: 发布当日尚未签发的结果，此后可能已有变动。
  taken_off: 本批次有结果在发布后被暂时撤下，此处未计入。
  marked: "{title}【{mark}】"
  since: 发布后的变动
  changed: 已有变动
  change: {late: 补充发布, revised: 已修订, withdrawn: 已撤销, expired: 有效期届满}
  kit:
    title: 媒体资料
    text: 新闻稿、结果表格、图表图片和各车型的分享卡片。
    get: 下载媒体资料包（ZIP）
  fact:
    highest: 本批次最高总分（{kind}）
    best: "{n} 款{group}中的最高分"
    tied: 并列：{names}
    cars: "{n} 款车"
    spread: "{n} 款车的生命周期碳足迹"
    ends: 最低：{lowest}。最高：{highest}。
    winter: 低温续航平均衰减
    mean: 共测试 {n} 款，从 {least}% 到 {most}%。
  chart:
    first: "{title}：{n} 款中的前 {shown} 款"
    footprint: {title: 生命周期碳足迹（越低越好）, unit: " g/km"}
    total: {title: 总分（按动力类型）, unit: " 分"}
    winter: {title: 低温续航衰减（越低越好）, unit: "%"}
editions:
  apart: 不同规程版本的星级和总分不可比，所以分开列出。
  footprints: 各版本的生命周期里程或电力因子也不同，g/km 只能在同一版本内比较。
  gone: 本站已不再保存这一版本的完整规则。按该版本评价的车型，其页面仍列有各项权重和评分标尺。
year:
  menu: 年度回顾
  title: "{year} 年度回顾"
  lead: 本年度共评价 {n} 款车。
  open: 本年度尚未结束，{day} 之前数据和第一名仍可能变化。
  closed: 数据和第一名均以 {day} 为准。
  unissued: 这里是截至 {day} 已发布的结果；当时尚未签发的结果，此后可能已有变动。
  taken_off: 数据和第一名均以 {day} 为准，但此后有结果被暂时撤下，此处未计入。
  caution: 平均值只针对受测车型，每个配置计一次，未按销量加权，不代表整个市场或某一品牌的全部车型。数据少于 {n} 个的分组不计算平均值，标为“样本少”。
  thin: 样本少
  counted: "{label}（{n} 款）"
  more: 这里只列出 {n} 项中的前 {shown} 项，全部内容见工作簿。
  workbook: 下载数据表（xlsx）
  since: 此后的变动
  expired: 本年度的评价结果中已有 {n} 项过期，仍计入本年度的数据。
  fact: {cars: 受评车型, brands: "来自 {n} 个品牌", five: 五星车型, of: "共评价 {n} 款"}
  about: {sheet: 说明}
  results: {sheet: 评价结果}
  changes: {sheet: 此后的变动}
  winners: {sheet: 年度最佳, title: 年度最佳, note: 各动力类型、各级别中总分最高的车型。}
  stars: {sheet: 星级, title: 各动力类型的星级, note: 各动力类型的评分线不同，星级只在同一行内可比。}
  footprint: {sheet: 碳足迹, title: 各动力类型的碳足迹（g/km）, note: 生命周期碳足迹的单位为 gCO₂e/km，越低越好。条形表示平均值。}
  classes: {sheet: 级别, title: 各级别的星级与碳足迹, note: 条形表示各级别的平均碳足迹（g/km）。未填级别的车型不计入。}
  stages: {sheet: 阶段, title: 各阶段排放占比（%）, note: 只统计有分阶段数据的车型。未计入的阶段按零计。}
  tests: {sheet: 测试结果, note: 只统计有该项数据的车型。条形表示平均值。}
  brands: {sheet: 品牌, title: 各品牌对照, note: 品牌的平均碳足迹（g/km）取决于哪些车型受测，请结合车型数量来看。}
  change:
    sheet: 同比
    title: 与 {year} 年相比
    note: 每年受测的车型不同，这里的变化不代表市场趋势。
    cfp_g_per_km: g/km
    total: 总分
    other_edition: "{year} 年的车型按{edition}评价，其碳足迹算法相同，但总分不可比。"
    none: "{year} 年没有可比的车型：须动力类型相同，且所用版本的碳足迹算法相同。"
heading:
  maker: 企业
  year: 年款
  powertrain: 动力类型
  grams: 碳足迹（gCO₂e/km）
  winter: 低温续航衰减（%）
  number: 证书编号
  result_no: 编号
  url: 页面
  edition: 规程版本
  table: 表名
  group: 分组
  class: 级别
  brand: 品牌
  car: 车型
  cars: 款数
  stars: 星级
  total: 总分
  stars_5: 5★
  stars_4: 4★
  stars_3: 3★
  stars_2: 2★
  stars_1: 1★
  mean: 平均
  mean_total: 平均总分
  mean_stars: 平均星级
  mean_grams: 平均 g/km
  lowest: 最低
  highest: 最高
  bev: 纯电
  phev: 插混
  fuel: 燃油
  materials: 原材料
  production: 生产
  distribution: 分销
  use: 使用
  cars_then: 上年款数
  mean_then: 上年平均
  cars_now: 本年款数
  mean_now: 本年平均
  change: 变化
  day: 日期
  event: 变动
search_page:
  title: 搜索结果
  lead: 在上方的搜索框中输入车型或企业。
regions:
  title: 在哪里充电
  lead: 各省电力的清洁程度不同，碳足迹也随之变化。星级不变。
  lowest: 最低：{name}
  published: 全国平均（已发布）
  highest: 最高：{name}
  choose: 按我所在的省份算
  scaled: 各省的数据只计直接排放的 CO₂，因此按该省与全国之比，折算规程的电力因子。
  source: 数据来源：{source}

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
  column:
    maker: 企业
    name: 车型
    year: 年款
    powertrain: 动力类型
    stars: 星级
    total: 总分
    grams: 碳足迹（gCO₂e/km）
    winter: 低温续航衰减（%）
    edition: 规程版本
    number: 证书编号
    result_no: 编号
    url: 页面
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
best:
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
editions:
  apart: 不同规程版本的星级和总分不可比，所以分开列出。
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
  column:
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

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

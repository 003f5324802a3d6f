search:
  all: 查看全部 {n} 项
  without: 没有这个名称的评价。去掉“{word}”后找到 {n} 项
  unrated: 尚未评价：没有“{query}”的结果。以下是同一品牌或企业的其他车型：
  choose: 找到 {n} 项，请选择你要的那一款
  typing: 请继续输入…
search_page:
  title: 搜索结果
  lead: 在上方的搜索框中输入车型或企业。
finder:
  failed: 筛选功能未能加载，下面是全部车型，按评价日期排列。请检查网络后刷新本页。
  at_least: "{n} 星及以上"
  plug_in_hybrids: 插混或增程
  also: 同时包括
  or: 、
explore:
  near: 这里有 {n} 款车挨得很近，请选择：
  nearest: 这里有 {n} 款车挨得很近，最近的是：
verify:
  void: 这份文件在发布之前就已作废，从未生效，请勿以它为准。可向提供者索取现行有效的文件，再在这里核验。
compare:
  own: 你自己的对比仍然保留，返回查看
  each: 各车相同：
  omitted: 未提供、按 0 计的项目
  warning:
    omissions: 这些车的碳足迹未计入的项目不同，见下表。未计入的越多，数字越偏低。
driving:
  own_region: 我所在的省份
  region: 省份
  real_shares: 实际占比：{shares}
  factor_for: "{names}按 {factor} kgCO₂e/kWh"
  factors: 各版规程的电力因子不同：{factors}。
  soon: "几乎从一开始，“{cleaner}”的累计排放就低于“{other}”。"
  never: 在一辆车的寿命内，“{other}”的累计排放都低于“{cleaner}”。
  omissions: "* 其碳足迹有未计入的项目，见上表。"
regions:
  title: 在哪里充电
  lead: 各省电力的清洁程度不同，碳足迹也随之变化。星级不变。
  lowest: 最低：{name}
  published: 全国平均（已发布）
  highest: 最高：{name}
  choose: 按我所在的省份算
  scaled: 各省的数据只计直接排放的 CO₂，因此按该省与全国之比，折算规程的电力因子。
  source: 数据来源：{source}
column:
  aliases: 别名，以分号分隔
  covers: 评价同样适用的其他配置，以分号分隔
  report_public: 报告是否公开：yes、no 或 summary（仅摘要）
  warmup_min: 乘员舱升温时间（min）；升温慢会扣低温续航得分

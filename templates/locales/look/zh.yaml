menu:
  more: 更多
  others: 其他栏目
overview:
  title: 每公里排放多少？
  lead: "{n} 款已评级车型的生命周期碳足迹，越左越低。"
  dots: 每个圆点是一款车，数字是它的星级。
  columns: 柱越高，车型越多；星级高的在下。
  median: 中位数
  lane: "{name}：{least} 至 {most} g/km，中位数 {median}"
  stars: "{n} 星"
  none: 暂无
  explore: 按质量查看
listed:
  replaced: 已换代
  any_fuel: 全部
  ranked: 名次按本列表计，数值相同者并列。

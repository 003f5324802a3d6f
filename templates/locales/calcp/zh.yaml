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

statement:
  service: 碳足迹核算
  series: 汽车产品生命周期碳足迹核算
  title: 产品碳足迹声明
  dated: 核算日期
  scan: 扫码核验
  lifetime: 生命周期排放
  distance: 生命周期里程
  stage: 阶段
  share: 占比
  total: 合计
  basis: 依据《{title}》（{code}）附录 A 核算，计入以上四个阶段，不含生命末期。数据来源、取舍与不确定性见同一编号的报告。本声明不是星级评价，也不是第三方核查声明。

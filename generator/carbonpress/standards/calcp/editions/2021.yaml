id: "2021"
title: 中国汽车低碳行动计划研究报告（2021）
author: 中汽数据有限公司
results:
  clause: 附表 7
  sales_year: 2020
  lifetime_km: 150000
  cycle: NEDC
  grid_kgco2e_per_kwh: 0.635
readings:
  as_printed:
    clause: 附表 7
    zh: 各车型的输入数据没有公开，因此结果照录，不作复算，也不换算为 C-AHI 星级。
    en: The inputs are not public, so the results are shown as printed, and never get C-AHI stars.

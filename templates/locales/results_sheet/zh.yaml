doc:
  sheet:
    title: 结果确认单
    audience: 供生产企业在签发前核对，不对外公开
    fingerprint: 数据指纹
    scores: 一、得分
    measured: 二、实测值、车辆参数与碳足迹输入数据
    conditions: 三、试验条件
    confirmation: 四、确认
    alone: {footprint: 一、碳足迹, inputs: 二、车辆参数与输入数据, confirmation: 三、确认}
    colon: ：
    legend: 方括号内为规程要求；三角标记表示超出规程要求。
    asked:
      both: "[{least}～{most}]"
      least: "[≥{least}]"
      most: "[≤{most}]"
    given: （得分为直接给定）
    statement: 本企业已核对数据指纹为 {fingerprint} 的上述结果。数据、清单、报告文字或规程改动后须重新确认。
    verdicts: "□ 确认无误\u3000\u3000□ 有异议（请另附说明）"
    maker_signs: 企业代表签字、盖章及日期
    publisher_signs: 发布机构经办人签字及日期
sheet_choice:
  fuel: {gasoline: 汽油, diesel: 柴油}
  boundary: {partial: 部分生命周期, full: 全生命周期}

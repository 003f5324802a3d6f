doc:
  sheet:
    title: 结果确认单
    audience: 供生产企业在签发前核对，不对外公开
    fingerprint: 数据指纹
    scores: 一、得分
    measured: 二、实测值与车辆参数
    conditions: 三、试验条件
    confirmation: 四、确认
    colon: ：
    legend: 方括号内为规程要求；三角标记表示超出规程要求。
    asked:
      both: "[{least}～{most}]"
      least: "[≥{least}]"
      most: "[≤{most}]"
    given: （得分为直接给定）
    statement: 本企业已核对数据指纹为 {fingerprint} 的上述结果。数据（含清单）或规程改动后指纹即改变，须重新确认。
    verdicts: "□ 确认无误\u3000\u3000□ 有异议（请另附说明）"
    maker_signs: 企业代表签字、盖章及日期
    publisher_signs: 发布机构经办人签字及日期

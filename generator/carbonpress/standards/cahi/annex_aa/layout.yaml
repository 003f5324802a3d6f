# Tables AA.1 to AA.6, which both the writer and the reader follow.
# A block has the standard's `headers`, then the columns that we have `added`. Its `rows` give their first
# cells between colons, and "" is an empty row. `groups` give a row for each item, then an empty one.

# On AA.6, every other factor is for a kg.
factor_per:
  电力: kWh
  天然气: Nm³
  新水: t
  汽油: L
  柴油: L
  废气处理: m³
  轮胎: 条
  非动力蓄电池: 个
  公路运输: (t·km)
  铁路运输: (t·km)
  水路运输: (t·km)
  航空运输: (t·km)

forms:
  AA.1:
    title: 表AA.1 零部件及原材料现场数据收集表
    note: 各项数量将除以“产品产出”的数量；填每辆车的用量时，产出保持为 1。没有的项目留空；需要时可在各栏目内插入行。橙色底的项目没有缺省因子；填了这些项目或新增了项目的，请在表AA.6 中给出因子和来源。
    details:
      企业信息: [企业名称, 所属省份, 企业地址, 联系人及联系方式, 产能, 法定代表人, 企业概况]
      产品信息: [产品类别、主要规格型号及产品产量]
      统计时间: [起始月份, 截止月份]
    blocks:
      - key: output
        title: 产品产出
        headers: &output [产品类型, 单位, 数量, 主要成分/规格, 数据来源, 备注]
        rows: ["整车:辆:1"]
      - key: material
        title: 物料输入
        headers: [部件, 物料类型, 单位, 数量, 主要成分/规格, 数据来源, 运输方式, 运输距离(km), 备注]
        added: [再生比例(%), 使用系数(%), 供应商, 供应商碳足迹文件]
        groups:
          内燃机: &engine [钢铁, 铸铁, 铝合金, 镁及镁合金, 铜及铜合金, 塑料, 橡胶]
          变速器: *engine
          驱动电机: [钢及其合金, 铝及铝合金, 铜, 钕铁硼, 钴磁体, 玻璃/陶瓷, 绝缘材料]
          动力电池: [磷酸铁锂, NCA, NMC111, NMC811, 石墨, 六氟磷酸锂, 铝合金, 铜合金, 碳钢, 聚乙烯, 合成橡胶]
          轮胎: [橡胶, 钢铁, 塑料]
          剩余原材料: [钢铁, 铸铁, 铝合金, 镁及镁合金, 铜及铜合金, 热塑性塑料, 热固性塑料, 玻璃/陶瓷, 橡胶, 石墨,
            制冷剂, 铅, 织物, 电路板, 润滑剂, 制动液, 冷却液, 传动液（变速器油）, 合成纤维]
      - key: processing
        title: 能源输入
        headers: &energy [能源类型, 单位, 数量, 运输方式, 运输距离(km), 数据来源, 备注]
        added: [所属部件]
        rows: &energies ["电力:kWh", "天然气:Nm³", "汽油:L", "柴油:L", ""]
      - key: processing
        title: 环境排放
        headers: &waste [废弃物类型, 单位, 数量, 主要成分/规格, 数据来源, 处置方式, 备注]
        added: [所属部件]
        rows: &wastes ["废水处理:kg", "废气处理:m³", "普通废物:kg", "危险废物:kg", "CO2:kg", ""]
      - key: verified_part
        title: 经第三方核证的零部件（每辆车）
        added: [所属部件, 名称, 件数, 零部件质量(kg), 单件碳足迹(kgCO2e), 核证来源, 供应商, 供应商碳足迹文件]
        rows: ["", "", ""]
      - key: cut_off
        title: 按取舍准则舍去的项目
        added: [名称, 单位, 数量, 数据来源]
        rows: ["", "", ""]

  AA.2:
    title: 表AA.2 整车生产阶段现场数据收集表
    note: 填统计期内的总量，并在“产品产出”中填写同期整车产量（辆），各项将除以产量。没有的项目留空；需要时可在各栏目内插入行。橙色底的项目没有缺省因子；填了这些项目或新增了项目的，请在表AA.6 中给出因子和来源。
    details:
      企业信息: [企业名称, 所属省份, 企业地址, 联系人及联系方式, 产能]
      产品信息: [产品类别、主要规格型号及产品产量]
      统计时间: [起始月份, 截止月份]
    blocks:
      - {key: output, title: 产品产出, headers: *output, rows: ["整车:辆"]}
      - key: production
        title: 物料输入
        headers: [物料类型, 单位, 数量, 主要成分/规格, 数据来源, 运输方式, 运输距离(km), 备注]
        added: [工序]
        rows: ["焊条:kg", "胶水:kg", "CO2:kg", ""]
      - {key: production, title: 能源输入, headers: *energy, added: [工序], rows: *energies}
      - {key: production, title: 环境排放, headers: *waste, added: [工序], rows: *wastes}
      - key: questions
        title: 分配（同一工厂生产多种产品时填写）
        added: [事项, 说明]
        rows: [分配依据, 分配程序, 具体分配情况]

  AA.3:
    title: 表AA.3 整车分销数据收集表
    note: 只需填写平均运输距离；质量取整备质量，分销运输量由程序计算。
    blocks:
      - key: distribution
        title: 分销运输
        headers: [运输类型, 质量(t), 平均运输距离(km), 分销运输(t·km)]
        added: [数据来源]
        rows: [公路, 水运, 铁路, 航空, ""]

  AA.4:
    title: 表AA.4 使用阶段数据收集表
    note: 评级一律采用认证能耗和规程的寿命里程。更换次数留空则取缺省值；填写时请在数据来源中注明维保手册。
    blocks:
      - key: use
        title: 使用与维保
        headers: [使用阶段, 数量, 单位, 数据来源]
        added: [每次用量]
        rows: ["百公里电耗::kWh/100km", "百公里能耗::L/100km", "寿命里程::km", "生命周期消耗电量::kWh",
          "轮胎更换次数::次", "非动力蓄电池更换次数::次", "制冷剂加注次数::次", "润滑剂更换次数::次", ""]

  AA.5:
    title: 表AA.5 生命末期阶段数据收集表
    note: 填每辆车的数量；只在选择全生命周期边界时填写。资源化的因子在表AA.6 的“资源化”类别中给出。
    blocks:
      - key: scrapping
        title: 表AA.5-1 收集、报废
        headers: [报废拆解使用能源类型, 用量, 单位, 数据来源]
        rows: ["电力::kWh", "柴油::L", "汽油::L", ""]
      - key: recycling
        title: 表AA.5-2 资源化
        headers: [回收过程材料类型, 质量, 单位, 数据来源, 分配系数]
        rows: ["钢::kg", "铝::kg", "铜::kg", "制冷剂::kg", ""]

  AA.6:
    title: 表AA.6 汽车次级数据收集表
    note: 名称须与使用该因子的那一行一致；因子的单位见“因子单位”，可以修改，数量会自动换算；“是否须填”说明留空时取什么值。三项代表性按 1（最好）至 5 评分，用于计算 DQR。
    blocks:
      - key: factor
        title: 碳足迹因子
        headers: [类别, 数据类型, 碳足迹因子, 数据来源, 时间代表性, 技术代表性, 地理代表性]
        added: [因子单位, 是否须填]
        groups:
          # Every material of AA.1 and AA.2.
          原材料: [钢铁, 铸铁, 铝合金, 镁及镁合金, 铜及铜合金, 塑料, 橡胶, 钢及其合金, 铝及铝合金, 铜, 钕铁硼, 钴磁体,
            玻璃/陶瓷, 绝缘材料, 磷酸铁锂, NCA, NMC111, NMC811, 石墨, 六氟磷酸锂, 铜合金, 碳钢, 聚乙烯, 合成橡胶,
            热塑性塑料, 热固性塑料, 制冷剂, 铅, 织物, 电路板, 润滑剂, 制动液, 冷却液, 传动液（变速器油）, 合成纤维,
            焊条, 胶水]
          能源: [电力, 天然气, 新水, 汽油, 柴油]
          运输: [公路运输, 铁路运输, 水路运输, 航空运输]
          处置: [废水处理, 废气处理, 普通废物, 危险废物]
          再生材料: [钢铁, 铝合金]
          维保: [轮胎, 非动力蓄电池, 制冷剂]
          资源化: [钢, 铝, 铜, 制冷剂]

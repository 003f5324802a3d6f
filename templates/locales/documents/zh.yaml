# What all documents share, then the C-AHI report and the next-star sheet.
# A message whose key ends in _html is markup; the values put into it are escaped.
# Templates put nothing between two sentences, so a language that spaces them does it here.
doc:
  date: "{year} 年 {month} 月 {day} 日"
  month: "{year} 年 {month} 月"
  separator:
    gap: "\u3000"
    full_stop: 。
    clauses: ，
    sources: ；
  watermark:
    preview: 预览 未签发
    draft: 草稿
  scan: 扫码核验报告
  mark: 资质标志
  ending: —— 报告结束 ——
  notice:
    title: 声明
    address: 机构地址
    telephone: 机构电话
    website: 网站
    # For a project without content/documents/notice.md.
    terms:
      validity: 本报告经本机构签发后有效，涂改、增删无效。
      scope: 本报告的结果只适用于报告所述的产品，并以报告所列的方法、系统边界和数据为限。
      data: 委托方对其所提供数据和资料的真实性、完整性负责。
      comparison: 方法、系统边界或因子不同的结果，不宜直接比较。
      copying: 未经本机构书面同意，不得部分复制本报告。引用结果时，请注明报告编号。
      objections: 对本报告如有异议，请向本机构书面提出。
  report:
    ticked: 已选
    unticked: 未选
    page_number: 第 {page} 页 共 {pages} 页
    status:
      sample: （示例数据）
      draft: （草稿）
      preview: （预览，未签发）
      public: （公开版）
      public_summary: （公开版摘要）
    revised: 修订版（{date}修订），替代报告 {number}。
    fictional: 本报告中的企业、产品和数据均为虚构，仅用于演示。
    seal: "{publisher}印章"
    sealed_by: "{publisher}（盖章）"
    summary: 摘要
    contents: 目录
    lab_reference: 内部编号：{reference}
    public_copy: 公开版略去了联系方式、签署人、供应商、产量、企业数据的来源凭证、企业的改进方案和与前代车型的比较，其余数值与完整报告相同。
    summary_copy: 本公开版只含完整报告的封面、声明和摘要，不含材料清单和企业自有的因子，所列数值与完整报告相同。
    summed: 注：以下较长的表汇总了同类的行，并注明行数；因子不一致的取加权平均值（已含使用系数）。逐行明细见随报告提供的计算台账（ledger.xlsx）。
    label: "{name}："
    clause: 条款 {clause}
    boundary:
      inside: 系统边界
      outside: 边界之外
    cut_off:
      item: "{name} {kg} kgCO₂e（{share}%）"
      estimates_html: 企业按上述限值舍去的项目及其估算：{items}。
      omitted_html: <b>下列环节未提供数据，也没有缺省值可用，因而未计入：{names}。</b>其影响未经量化，不能确认是否在上述限值之内。
      nothing_omitted: 除此之外，没有因缺少数据而未计入的环节。
      unknown_in_totals: 只给出合计的阶段，企业未提供其内部的取舍情况。
    period_html: "{start}到 {end}。"
    potential: "{gas} 取 {value}"
    may_be_low: 有环节因未提供数据而未计入（见第三章第 3 节），结果因此可能偏低。
    # By section number. A report's own group has its other headings, and may reword these.
    heading:
      "1": 一、概况
      "1.1": 1. 生产者信息
      "1.3": 3. 量化方法
      "2": 二、量化目的
      "3": 三、量化范围
      "3.2": 2. 系统边界
      "3.3": 3. 取舍准则
      "4": 四、清单分析
      "4.1": 1. 数据来源说明
      "5": 五、影响评价
      "5.1": 1. 影响类型和特征化因子选择
      "5.2": 2. 产品碳足迹结果计算
      "6": 六、结果解释
      "6.1": 1. 结果说明
      "6.2": 2. 假设和局限性说明
      "6.3": 3. 改进建议
    readings: 标准未写明之处，本报告按出具机构的下列解读处理。这些解读不是标准原文，标 ◆ 的有意与原文不同。
  findings:
    rests_on: 结果的依据
    verified_html: 已由{name}核查。核查日期：{date}；核查声明编号：{number}。
    not_verified: 本报告的结果未经第三方核查。
    primary: 按排放量计，初级数据（企业清单中的活动数据）占 {pct}%。
    primary_with_certified: 按排放量计，活动数据为初级数据的占 {pct}%，其中企业清单 {inventory}%，认证值 {certified}%。
    others: 其余为：{shares}。
    share:
      declared: 申报的数量 {pct}%
      default: 缺省的数量 {pct}%
      undetailed: 只给出合计的阶段 {pct}%
    unsourced: 清单中未注明数据来源的占排放量的 {pct}%。
    own_factors: 采用企业所提供因子的占排放量的 {pct}%。
    only_activity: 初级数据占比只针对活动数据，因子一律按次级数据对待。
    and_more: "{names}等 {n} 项"
    graded: "{grades} 分"
    grade_span: "{best}～{worst}"
    partly_graded: "{grades} 分（部分未评）"
    not_stated: 未说明
    note_on_fit: 注：“未说明”指来源和提供方都没有给出该项信息；1 分为最好，5 分为最差。同一排放可涉及两个来源，百分比不能相加。
    more_sources: 另有 {n} 个较小的来源，见计算台账。
    origin: {fossil: 化石源排放, biogenic: 生物源排放, land_use: 土地利用变化排放, aircraft: 航空运输排放}
    at_least:
      fossil: 化石源排放至少为 {kg} kgCO₂e（直接排放的 CO₂ 未注明生物来源的，按化石源计）。
      aircraft: 航空运输排放至少为 {kg} kgCO₂e。
    not_separated: "{names}未单独区分，但不表示为零：有 {rest} kgCO₂e 来自不区分来源的因子或合计，其中可能含有各类来源的排放。"
    sensitivity: 每次只改变一项输入，与结果 {result} {unit} 比较。每行的两个数值依次为该输入调低、调高后的结果。本分析由出具机构所作，不改变结果。
    range: 结果的估计范围为 {least}～{most} {unit}（±{pct}%）。该范围是出具机构的估计。
    method: 方法为误差传递，不作随机抽样，可以精确重算。各项的相对误差取：清单数量 ±{inventory}%，申报参数 ±{row}%，缺省数量 ±{default}%；缺省的能源和 CO₂ 因子 ±{energy_factor_pct}%，其他因子 ±{factor_pct}%，已评价的因子按平均分每分 ±{pct_per_grade}%；阶段合计 ±{stage_total_pct}%。同一来源的因子为一组，同一阶段的同类数量为一组，组内误差直接相加，组间取平方和的平方根。这些取值出于判断，所得范围不是统计置信区间，也不含未计入的环节。
    potentials_html: 本报告直接用到的有：{potentials}。其余因子已折算为二氧化碳当量（CO₂e）。
    no_potentials: 所用因子已折算为二氧化碳当量（CO₂e）。
    lowered: 输入调低
    raised: 输入调高
    result: 产品碳足迹：{name}
    stages: 各阶段的排放（{unit}）
    omitted: "{names}。这些环节没有数据，结果因此可能偏低。"
  field:
    data: 数据构成
    left_out: 未计入的环节
    uncertainty: 不确定性
    verification: 第三方核查
    producer: 生产者名称
    publisher: 出具报告机构
    date: 日期
    photo: 产品图片
    address: 地址
    legal_representative: 法定代表人
    contact: 授权人（联系人）
    telephone: 联系电话
    profile: 企业概况
    product_name: 产品名称
    model_code: 产品型号
    covers: 同时适用于
    function: 产品功能
    description: 产品介绍
    standard: 依据标准
    purpose: 企业的量化目的
    primary_data: 初级数据
    secondary_data: 次级数据
    allocation_basis: 分配依据
    allocation_procedure: 分配程序
    allocation_details: 具体分配情况
    rating: 绿色出行指数
    additional_information: 其他环境信息
    improvement_plan: 企业的改进方案
    remarks: 备注
  column:
    category: 类别
    material_type: 原材料类型
    mass: 质量 (kg)
    data_source: 数据来源
    factor_per_kg: 碳足迹因子 (kgCO₂e/kg)
    factor_source: 因子来源
    greenhouse_gases: 温室气体排放量 (kgCO₂e)
    main_part: 主要零部件
    bought_mass: 每辆车采购零部件质量 (kg)
    mean_distance: 平均运输距离 (km)
    factor: 碳足迹因子
    activity: 活动数据
    unit: 单位
    curb_mass: 整车整备质量 (t)
    freight: 分销运输 (t·km)
    use_stage: 使用阶段
    energy_type: 能源类型
    recycling_type: 回收类型
    stage: 生命周期阶段
    greenhouse_gases_per_km: 温室气体排放量 (kgCO₂e/km)
    percentage: 百分比 (%)
    item: 项目
    material: 材料名称
    name: 名称
    parameter: 参数
    value: 数值
    time: 时间代表性
    technology: 技术代表性
    geography: 地理代表性
    earlier_model: 前代车型
    this_model: 本车型
    change: 变化
    per_functional_unit: 温室气体排放量 (kgCO₂e/功能单位)
    quantity: 数量
    source: 来源及用途
    emitted: 涉及的排放量 (%)
    mode: 运输类型
    star:
      indicator: 指标
      now: 当前值
      needed: 所需值
      change: 最小改变量
  cell:
    supplier: 供应商：{name}
    total: 总计
    source_html: 数据来源：{source}
    total_only: 企业只给出本阶段合计，明细未提供
    outside: 不在系统边界内
    other: 其他
    in_other: 计入“其他”
    absent: 不适用
  chart:
    label: '{figure}（{pct}%）'
    omitted: 未计入
    step: '{figure}（累计 {reached}）'
    grid: 电网因子
    within_other: 其他：{name}
    rest_of_other: 其他：其余各项
  stage:
    declared: 本阶段由企业给出合计 {kg} kgCO₂e，未提供明细。
    omitted: 本阶段未提供数据，未计入。
    name: "{stage}阶段"
  cahi:
    title: 轻型汽车产品碳足迹报告
    series: 中国汽车健康指数 C-AHI · 绿色出行指数
    standard: 《{title}》（{code}）{edition}附录 A。
    heading:
      "1.2": 2. 产品信息
      "3.1": 1. 功能单位
      "3.4": 4. 时间范围
      "4.2": 2. 分配原则
      "4.3": 3. 清单结果及计算
      "4.3.1": 3.1 原材料获取及零部件加工阶段
      "4.3.2": 3.2 整车生产阶段
      "4.3.3": 3.3 轻型汽车分销阶段
      "4.3.4": 3.4 轻型汽车使用阶段
      "4.3.5": 3.5 轻型汽车生命末期阶段
      "4.4": 4. 数据质量评价
      "5.3": 3. 附加环境信息
      "6.2.1": 2.1 敏感性分析
      "6.2.2": 2.2 不确定性分析
      "6.2.3": 2.3 对规程的解读
    table:
      fit: 附表1 次级数据的来源和代表性
      materials: 表1 原材料获取及零部件加工阶段碳排放清单说明
      inbound: 表2 入厂运输碳排放清单说明
      production: 表3 整车生产阶段碳排放清单说明
      distribution: 表4 分销阶段碳排放清单说明
      use: 表5 使用阶段碳排放清单说明
      scrapping: 表6 生命末期阶段数据收集清单—收集、报废
      recycling: 表7 生命末期阶段数据收集清单—资源化
      stages: 表8 轻型汽车生命周期各阶段碳排放情况
      parts: 表9 主要零部件碳足迹分布
      predecessor: 附表2 与前代车型 {name} 的比较（gCO₂e/km）
    figure:
      boundary: 图1 轻型汽车产品碳足迹量化系统边界图
      stages: 图2 轻型汽车各生命周期阶段碳排放分布图（逐过程累计，g/km）
      parts: 图3 主要零部件碳足迹分布示意图
      swings: 图4 主要输入的敏感性（g/km）
    summary:
      scope: 从原材料获取到使用的四个阶段，按行驶 {km} km 计。
      with_end_of_life: 加上生命末期阶段的全生命周期碳足迹为 {grams} gCO₂e/km，供参考。
      stages_of_whole: 百分比以含生命末期阶段的全生命周期碳足迹 {grams} g/km 为基数。
      shares_of_whole: 以上占比以含生命末期的五个阶段为基数，负值按绝对值计。
      pack_is_declared: 动力电池按申报的容量乘以缺省因子计算。
      range_of_scored: 该范围只针对计入结果的四个阶段，不含生命末期。
      rated: 绿色出行指数为 {stars}，总分 {total}。
      lifetime: 四个阶段合计
      lifetime_note: 每辆车
      gate_note: 每辆车，原材料获取至整车出厂
      battery_basis:
        absent: 本车没有动力电池
        unknown: 所给数据无法单独算出
        default: 按通用因子计，非本电池的实测值
        own: 含清单所列的材料、加工和入厂运输
        withheld: 公开版不披露
    nothing_left_out: 除按取舍准则舍去的以外，没有未计入的环节。
    gap:
      unprocessed: 未计入加工排放的零部件：{parts}。
      uncarried: 入厂运输所列的质量比整备质量少 {kg} kg，这部分的运输未计入。
    scope:
      functional_unit: 以一辆轻型汽车在生命周期内提供的 1 km 运输服务为功能单位。生命周期行驶里程按 {km} km 计。
      partial: 部分生命周期
      full: 全生命周期
      boundary: 本报告采用{boundary}边界，核算{stages}，见图1。道路和厂房的建设、生产设备的制造以及厂区人员生活产生的排放在边界之外。
      cut_off_basis: 采用的取舍准则以规程 {clause} 为依据，具体规则如下：
      cut_off_limits: 单个环节对碳足迹的影响不足 {single}% 时可以舍去，所有舍去环节合计以 {all}% 为限。
      always_cut_off: 按规程舍去：零部件包装，基础设施与厂区生活，运输车辆自身的气体泄漏，整车的存放与交付，维修作业的能耗。
      no_other_standard: 以下简称“规程”。本报告不声明符合其他标准。
      purpose: 核算本产品每行驶 1 km 的生命周期温室气体排放，找出主要排放来源，为车型比较和企业减排提供依据。
    process:
      materials:
        acquisition: A1 原材料获取
        processing: A2 零部件加工
        inbound: A3 入厂运输
      production: "B1 冲压、焊接、涂装、总装\nB2 废物处理"
      distribution: C1 运至销售地
      use:
        energy_supply: D1 能源获取
        exhaust: D2 能源使用
        maintenance: D3 维保更换
      end_of_life:
        scrapping: 收集、报废
        recycling: 资源化
    inventory:
      no_sources: 企业清单，未注明数据来源。
      certified: 认证值：{sources}。
      no_primary: 无，企业未提供清单数据。
      declared: 另有企业申报的参数，不计作初级数据：{sources}。
      secondary: 因子和缺省数量的来源及其代表性见附表1。
      listed_mass: 清单所列质量合计 {listed} kg，整备质量为 {curb} kg。
      dqr_graded: 次级数据按时间代表性、技术代表性和地理代表性评价（1 为最好，5 为最差），结果为 DQR = {dqr}；已评价的因子覆盖排放量的 {share}%。
      dqr_declared: 企业申报的次级数据质量评价结果为 DQR = {dqr}。该值由企业自行给出；清单中的因子均未评价，出具机构未作计算或核对。
      dqr_missing_html: 次级数据的时间代表性、技术代表性和地理代表性评价结果（DQR）：{not_given}。
      totals: "{stages}由企业给出合计，其数据来源未提供。"
    allocation:
      basis:
        divided: 物理关系（整车产量），或企业给出的分配系数。
        per_vehicle: 企业未说明；其数据已按每辆车给出。
        no_inventory: 无需分配：没有企业的现场数据，所用的缺省值和申报参数都按每辆车给出。
      procedure:
        divided: 把企业填报的总量折算为每辆车的数量，再乘以因子。
        per_vehicle: 企业未说明。
        no_inventory: 不适用。
      by_output: 本报告将“{stage}”填报的总量除以同期产量 {n} 辆，各车均摊。
      by_withheld_output: 本报告将“{stage}”填报的总量除以同期产量，各车均摊。
      by_share: 填有分配系数（{shares}）的项目乘以该系数。
      none_by_us: 出具机构未另作分配。
      freight: 运输按所运质量乘以距离计入本车。
    covers:
      materials: 核算范围从资源开采到零部件运抵整车工厂：材料与零部件加工见表1，入厂运输见表2。
      production: 核算范围从零部件进厂到整车出厂，包括冲压、焊接、涂装、总装和废物处理的能源、辅料与直接排放，见表3。
      distribution: 核算整车从工厂运到销售地的排放，见表4。
      use: 核算行驶所需的能源，以及轮胎、非动力蓄电池、制冷剂和润滑剂的更换，见表5。
      end_of_life: 核算车辆报废时的收集与拆解（表6）和材料的资源化（表7），不计入结果。
    stage_total: 本阶段合计 {kg} kgCO₂e，数据依据为{basis}。
    materials:
      verified: 经第三方核证
      total_only: 企业只给出本阶段合计（含入厂运输），明细未提供
      note: 注：因子后的百分数为材料使用系数；不以 kg 计的项目在数值下注明单位。
      note_on_remaining: 未单列的 {kg} kg 按材料名称后的缺省占比计入剩余原材料。
      note_on_verified: 经核证的零部件不再另计其材料和加工。
      note_on_rounding: 各行以未修约的值求和，总计与逐行相加可能有尾差，以下各表同。
    transport: 运输：{mode}
    use:
      certified: 申报的认证值
      each_time:
        refrigerant: "{gas}，每次 {amount} {unit}"
        amount: 每次 {amount} {unit}
        tyre: 每次 {amount} 条
        starter_battery: 每次 {amount} 个
      once: 次
      no_factor: 单件碳足迹未提供，未计入
      no_other: 无（式 A.18 只计以上四项维保）
      upkeep:
        tyre: 轮胎更换次数
        starter_battery: 非动力蓄电池更换次数
        refrigerant: 制冷剂加注次数
        lubricant: 润滑剂更换次数
      clause: 规程 {clause}
      lifetime:
        electricity: 生命周期消耗电量
        fuel: 生命周期消耗燃料
    note_on_credits: 注：负值表示回收材料替代原生材料所避免的排放。
    end_of_life_outside: 本报告采用部分生命周期边界，生命末期阶段不在系统边界内，未予核算。
    results:
      category: 影响类型为气候变化，特征化因子采用 IPCC 第六次评估报告的 100 年全球变暖潜势（GWP），见规程附录 AC。
      formula: 按规程式（A.1），四个阶段的排放量之和除以生命周期行驶里程：
      with_end_of_life: 加上生命末期阶段的 {kg} kgCO₂e，全生命周期碳足迹为 {whole} gCO₂e/km。本报告的结果以上式为准。
      no_score: "{item}得分未提供"
      score: "{item} {score} 分"
      no_warmup: 升温时间未提供，未另作升温扣分。
      in_grams: （{grams} g/km）
      result_html: "{producer}生产的{name}（每行驶 1 km），从原材料获取及零部件加工阶段到使用阶段生命周期碳足迹为 <b class='unbroken'>{kg}&nbsp;kgCO₂e/km</b>（<span class='unbroken'>{grams}&nbsp;gCO₂e/km</span>）。"
      see_tables: 各阶段的排放量和占比见表8、图2，主要零部件的见表9、图3。
      note_on_swings: 注：电网因子只改变按全国平均因子计算的用电，不改变材料因子中所含的电力。改变寿命里程时，行驶能耗随之改变，维保次数不变；使用阶段只给出合计的，整体随里程改变。
      scenario: 结果基于规程统一规定的情景，用于车型之间的比较；实际排放随行驶里程、驾驶方式和当地电源结构而不同。
      defaults: 规程的缺省值（见附表1）代表行业的一般情况，不反映本车型的实际数据。
      draft: 规程为征求意见稿，正式发布后方法和缺省值可能改变。
      other_data: 注：两者的数据依据或未计入的环节不同，因此部分变化可能来自数据，而非车辆本身。
      one_figure: 注：前代车型只给出了碳足迹总数，无法按阶段比较，其数据依据也可能不同。
      advice: 在计入结果的四个阶段中，本产品最大的排放来源依次如下，建议按此顺序改进。
      battery: 动力电池与表9 口径相同，其他各项不含电池。
      rated: "{stars}，总分 {total}。"
      unrated: 未评级。
      full_result_html: "{producer}生产的{name}（每行驶 1 km），从原材料获取及零部件加工阶段到生命末期阶段的全生命周期碳足迹为 <b class='unbroken'>{kg}&nbsp;kgCO₂e/km</b>（<span class='unbroken'>{grams}&nbsp;gCO₂e/km</span>）。本报告的结果不含生命末期阶段，为 {scored} gCO₂e/km。"
      parts_unknown: 注：表9 是原材料获取及零部件加工阶段的分解。企业只给出该阶段合计，无法按零部件拆分。
      parts_itemised: 注：表9 是原材料获取及零部件加工阶段的分解。单列的零部件含其材料、加工和入厂运输。
    readings: 规程未写明或存在笔误之处，本报告按出具机构的下列解读处理。这些解读不是规程原文，标 ◆ 的有意偏离原文。
    source:
      fuel: 燃料的生产与燃烧
      battery: 动力电池
      aluminium: 铝及铝合金
      steel: 钢铁
      electronics: 电子产品
      plastics: 塑料
      other_materials: 其他材料
      verified_parts: 经核证的零部件
      refrigerant: 空调制冷剂
      maintenance: 维保耗材
    advice:
      electricity: 可从降低风阻和滚动阻力、提高电驱与充电效率、整车减重入手，降低百公里电耗。
      fuel: 可从提高发动机热效率、加大电驱动比例、降低行驶阻力入手，降低百公里油耗。
      battery: 按续航需要匹配容量，优先采购使用绿电和再生材料、碳足迹经过核证的电池。
      aluminium: 提高再生铝比例，采购水电铝等低碳原铝，并减少加工余料。
      steel: 提高电炉钢和再生钢比例，用高强钢减薄，并提高冲压材料利用率。
      electronics: 合并控制器、精简硬件，并向供应商取得实测碳足迹以代替缺省因子。
      plastics: 在内外饰中扩大再生塑料的使用，并减少材料种类以利回收。
      other_materials: 从表1 中排放量最大的材料开始，寻找低碳或再生的替代来源。
      verified_parts: 与供应商约定逐年的减排目标，并定期更新核证结果。
      processing: 推动供应商节能改造并使用可再生电力。
      inbound: 就近配套，长途运输改用铁路或水运。
      refrigerant: 改用全球变暖潜势低的制冷剂，并减少充注量和泄漏。
      maintenance: 选用寿命更长的轮胎和润滑剂，并在维保手册中相应延长更换周期。
      materials: 建立分零部件的材料清单以找出重点，再提高再生材料和低碳材料的比例。
      production: 降低涂装等工序的能耗，提高工厂使用可再生电力的比例。
      distribution: 长途运输改用铁路或水运，并缩短运距。
      use: 降低认证能耗，并提供能耗与维保明细以便找出重点。
    source_html: <b>{name}</b>：{kg} kgCO₂e，占四个阶段合计的 {share}%；每降低 {cut}%，碳足迹减少 <span class='unbroken'>{saving} g/km</span>。
  next_star:
    title: 升星分析
    audience: 仅供生产企业参考，不对外发布
    now_html: 现为 {stars} 星级，总分 {score}，距下一星级 <b>{gap}</b> 分。
    introduction: 下表每一行都是单独的办法：只改变这一项，其余保持不变，达到所需值即可升一星。
    not_enough: 单靠此项不能升星
    note: 所需值按评分规则重新计算得出，已计入各步修约。精度：碳足迹 0.001 g/km，续航 1 km，衰减率 0.1%，其余 0.01。整备质量和公告续航、常温续航按不变计。同时改进几项时，每项所需的改变更小。
  sheet:
    title: 结果确认单
    audience: 供生产企业在签发前核对，不对外公开
    fingerprint: 数据指纹
    scores: 一、得分
    measured: 二、实测值、车辆参数与碳足迹输入数据
    conditions: 三、试验条件
    confirmation: 四、确认
    alone: {footprint: 一、碳足迹, inputs: 二、车辆参数与输入数据, confirmation: 三、确认}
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
pack:
  title: 文件清单
  lead: 由{publisher}提供，仅供{maker}使用。各文件能否对外提供，见下面的说明。
  embargo: 发布时间为北京时间 {time}，在此之前不得公开。
  preview: 预览
  preview_notice: 预览，尚未签发，不得对外使用
  status:
    preview: 尚未签发。文件均为预览，不得对外使用。
    current: 已签发，编号 {numbers}。
    withdrawn: 已撤销，编号 {numbers}。不再提供文件，请停止使用此前收到的文件。
    expired: 已过期，编号 {numbers}。不再提供文件，请停止使用此前收到的文件。
  passing:
    anyone: 可以对外提供或公开。
    anyone_later: 到发布时间后，可以对外提供或公开。
    customer: 含贵方的保密数据，可以完整地提供给客户或核查机构。
    customer_later: 含贵方的保密数据；到发布时间后，可以完整地提供给客户或核查机构。
    nobody: 请勿对外提供。
  standard:
    cahi: C-AHI
    tyre: 轮胎
    green-design: 绿色设计
  file:
    report: 报告
    public_report: 报告公开版
    ledger: 计算台账
    next-star: 升星分析
    results: 结果确认单
    certificate: 证书
    statement: 碳足迹声明
    badge: 徽章
    label: 展厅标签
    card: 分享图片
statement:
  service: 碳足迹核算
  series: 汽车产品生命周期碳足迹核算
  title: 产品碳足迹声明
  dated: 核算日期
  scan: 扫码核验
  lifetime: 生命周期排放
  distance: 生命周期里程
  share: 占比
  basis: 依据《{title}》（{code}）附录 A 核算，计入以上四个阶段，不含生命末期。数据来源、取舍与不确定性见同一编号的报告。本声明不是星级评价，也不是第三方核查声明。
